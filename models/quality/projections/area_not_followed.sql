-- An area of a scenario that follows a reference, but which the reference does not have.
with followed as (
    select distinct
        scenario,
        unnest(areas) as area
    from {{ ref('int_scenario_controls') }}
    where measure = 'followed'
)

select
    'note' as severity,
    scenario as cause,
    area,
    base_year as year,
    scenario,
    follows
from {{ ref('projection_scenarios') }}
inner join {{ ref('int_scenario_areas') }} using (scenario)
anti join followed using (scenario, area)
where follows is not null and area = ancestor
