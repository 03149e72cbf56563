-- Each assumption's strength in every step. It grows in a straight line from from_year to by_year, and a step takes
-- the mean of its mid-years. Up to the evidence year it is nil: those years have been counted.
with mid_years as (
    select
        given.assumption,
        unnest(range(given.base_year, given.end_year)) + 0.5 as moment,
        given.base_year,
        given.step_years,
        evidence.evidence_year,
        coalesce(given.from_year, evidence.evidence_year) as first_year,
        coalesce(given.by_year, first_year) as full_year,
        given.until_year
    from {{ ref('int_scenario_assumptions') }} as given
    inner join {{ ref('int_runs') }} as runs on given.scenario = runs.scenario
    inner join {{ ref('int_evidence_years') }} as evidence on runs.run = evidence.run
),

steps as (
    select
        assumption,
        floor((moment - base_year) / step_years) as step,
        avg(case
            when moment < greatest(first_year, evidence_year) or moment > until_year then 0
            when moment > full_year then 1
            else (moment - first_year) / (full_year - first_year)
        end)::double as strength
    from mid_years
    group by all
)

select
    assumption,
    list(strength order by step) as strengths
from steps
group by all
