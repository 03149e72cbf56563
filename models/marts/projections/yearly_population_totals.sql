with totals as (
    select
        run,
        ancestor as area,
        year,
        sum(population) as population
    from {{ ref('int_yearly_totals') }}
    inner join {{ ref('int_scenarios') }} using (run)
    inner join {{ ref('int_scenario_areas') }} using (scenario, area)
    group by all
)

select
    scenarios.scenario,
    areas.level,
    totals.area,
    areas.area_name,
    totals.year,
    totals.population,
    (totals.year - scenarios.base_year) % scenarios.step_years = 0 as ends_a_step,
    totals.run = quoted.run as is_quoted
from totals
inner join {{ ref('int_scenarios') }} as scenarios on totals.run = scenarios.run
inner join {{ ref('areas') }} as areas on totals.area = areas.area
inner join {{ ref('int_quoted_scenarios') }} as quoted on areas.level = quoted.level and areas.area = quoted.area
where {{ is_projected('totals.run', 'totals.area', 'totals.year') }}
order by totals.run, totals.area, totals.year
