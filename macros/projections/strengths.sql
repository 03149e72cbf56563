{#
    An assumption's strength in each step, from 0 to 1. It grows in a straight line from from_year to by_year, and a
    step takes the mean of its mid-years. Up to the evidence year it is nil: those years have been counted.
    `timed` has the key, those three years, until_year, base_year, end_year and step_years.
#}
{% macro strengths(timed, key) %}
    with mid_years as (
        select
            *,
            unnest(range(base_year, end_year)) + 0.5 as moment,
            coalesce(from_year, evidence_year) as first_year,
            coalesce(by_year, first_year) as full_year
        from {{ timed }}
    ),

    steps as (
        select
            {{ key }},
            floor((moment - base_year) / step_years) as step,
            avg(case
                when moment < greatest(first_year, evidence_year) or moment > until_year then 0
                when moment > full_year then 1
                else (moment - first_year) / (full_year - first_year)
            end)::double as strength
        from mid_years
        group by all
    )

    select {{ key }}, list(strength order by step) as strengths from steps
    group by all
{% endmacro %}
