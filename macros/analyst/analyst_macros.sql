{#
    The SQL macros stored in the published file, in the order that they depend on one another.
    They run in the analyst's own DuckDB, so they use nothing newer than version 1.1, and no if(), which it cannot read back.
#}
{% macro analyst_macros() %}
    {{ return([
        find_area(), area_profile(), area_issues(), top_partners(), grouped_migration(), grouped_indicators(),
    ]) }}
{% endmacro %}
