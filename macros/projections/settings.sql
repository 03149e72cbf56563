{% macro projection_settings() %}
    {{ return({}) }}
{% endmacro %}
