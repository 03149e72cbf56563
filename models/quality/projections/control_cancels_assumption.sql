-- A control that holds the very areas, in the very years, that an assumption would change.
with controls as (
    select distinct
        scenario,
        measure,
        area,
        areas,
        year
    from {{ ref('int_scenario_controls') }}
    where measure in ('population', 'births')
)

select
    'warning' as severity,
    controls.measure as variant,
    scenario as cause,
    controls.area,
    min(controls.year) as year,
    max(controls.year) as last_year,
    scenario,
    if(controls.measure = 'births', births_control, control) as control
from {{ ref('int_scenario_assumptions') }} as assumptions
inner join {{ ref('int_assumption_strengths') }} as steps using (assumption)
inner join controls using (scenario)
inner join {{ ref('int_scenario_requests') }} using (scenario)
where
    list_has_all(assumptions.areas, controls.areas)
    and steps.strengths[(controls.year - assumptions.base_year) // assumptions.step_years] > 0
    and (controls.measure = 'population' or assumptions.component = 'fertility')
group by controls.measure, controls.area, scenario, control, births_control
