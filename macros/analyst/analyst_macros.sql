{% macro analyst_macros() %}
    {{ return([]) }}
{% endmacro %}
