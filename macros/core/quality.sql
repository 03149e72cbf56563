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
