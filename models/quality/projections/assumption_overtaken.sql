-- An assumption that starts before the evidence year. Those years have been counted, so it does not act in them.
select
    if(list_max(steps.strengths) = 0, 'warning', 'note') as severity,
    if(list_max(steps.strengths) = 0, 'wholly', 'partly') as variant,
    given.scenario as cause,
    given.area,
    scenarios.evidence_year as year,
    given.scenario,
    given.source_file,
    given.source_line
from {{ ref('int_scenario_assumptions') }} as given
inner join {{ ref('int_assumption_strengths') }} as steps on given.assumption = steps.assumption
inner join {{ ref('projection_scenarios') }} as scenarios on given.scenario = scenarios.scenario
where
    scenarios.evidence_year > scenarios.base_year
    and (given.from_year < scenarios.evidence_year or list_max(steps.strengths) = 0)
