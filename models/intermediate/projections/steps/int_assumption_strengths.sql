-- Each assumption's strength in every step.
with timed as (
    select
        given.*,
        evidence.evidence_year
    from {{ ref('int_scenario_assumptions') }} as given
    inner join {{ ref('int_runs') }} as runs on given.scenario = runs.scenario
    inner join {{ ref('int_evidence_years') }} as evidence on runs.run = evidence.run
)

select * from ({{ strengths('timed', 'assumption') }})
