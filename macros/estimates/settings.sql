{% macro estimate_settings() %}
    {{ return({}) }}
{% endmacro %}
