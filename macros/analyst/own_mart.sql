{#
    DuckDB looks a macro's tables up in the caller's database, not in the macro's own, and an attached file may
    have any name. So each published file has a type with a name of its own. Where the file is not open as
    `idou`, DuckDB's planner is asked for that type, and its "Did you mean" names the database that has it.
    The usual way needs no JSON extension, and fails if `idou` is another build's file.
#}
{% macro own_mart(name) -%}
    {%- set marker = marker_type() -%}
    (from query(case current_database()
        when 'idou' then 'from {{ name }} where null::{{ marker }} is null'
        else $$from query_table(concat(regexp_extract(
            json_extract_string(json_serialize_plan('select null::{{ marker }}'), 'error_message'),
            'Did you mean "([^"]*[.]){{ marker }}', 1
        ), '{{ name }}'))$$
    end))
{%- endmacro %}


{# The publisher puts the hash of the build's provenance for EDITION. #}
{% macro marker_type() %}{{ return('idou_EDITION') }}{% endmacro %}
