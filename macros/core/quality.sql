{# The columns of `data_issues` that a subject supplies. Start a union by name with it. #}
{% macro issue_columns() %}
    select
        cast(null as varchar) as severity,
        cast(null as varchar) as issue,
        cast(null as varchar) as area,
        cast(null as integer) as year,
        cast(null as double) as amount,
        cast(null as varchar) as message
    where false
{% endmacro %}


{# A subject's findings as one table, in words. `issues` names their queries: see models/quality/README.md. #}
{% macro findings(issues) %}
    {{ config(materialized='table') }}

    with findings as (
        {%- for issue in issues %}
        select '{{ issue }}' as issue, to_json(finding) as details from {{ ref(issue) }} as finding
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    ),

    placed as (
        select
            issue,
            details,
            unnest(from_json(details, '{
                "severity": "varchar", "variant": "varchar", "cause": "varchar", "area": "varchar",
                "year": "integer", "last_year": "integer", "amount": "double"
            }'))
        from findings
    ),

    worded as (
        select *, say(concat_ws('.', issue, variant), details) as words from placed
    )

    select severity, issue, cause, area, year, last_year, amount, words.en as message, words.ja as message_ja
    from worded
{% endmacro %}


{# A mart's row of `data_coverage`. #}
{% macro coverage(mart, needs, year='year') %}
    select
        '{{ mart }}' as mart,
        count(*) as row_count,
        cast(min({{ year }}) as integer) as first_year,
        cast(max({{ year }}) as integer) as last_year,
        '{{ needs | replace("'", "''") }}' as needs
    from {{ ref(mart) }}
{% endmacro %}
