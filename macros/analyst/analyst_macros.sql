{#
    The SQL macros stored in the published file. None calls another, or names a mart but through own_mart().
    They run in the analyst's own DuckDB, so they use nothing newer than version 1.1, and no if(), which it cannot read back.
#}
{% macro analyst_macros() %}
    {{ return([
        'create type ' ~ marker_type() ~ ' as boolean',
        find_area(), area_profile(), area_issues(), top_partners(), grouped_migration(), grouped_indicators(),
    ]) }}
{% endmacro %}
