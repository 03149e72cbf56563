{# What is never mixed: counts that differ in any of these belong to different systems of migration. #}
{% macro migration_keys() -%}
    year, basis, interval_years, nationality, sex
{%- endmacro %}
