{% macro net_migration_settings() %}
    {{ return({}) }}
{% endmacro %}
