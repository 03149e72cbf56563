-- A counted area that a scenario of given rates or of yearly steps cannot start from.
select
    'warning' as severity,
    if(rates != '', 'given', 'yearly') as variant,
    scenario as cause,
    area,
    base_year as year,
    population as amount,
    scenario,
    rates
from (select * exclude (open_age) from {{ ref('int_scenarios') }})
inner join (select * rename (year as base_year) from {{ ref('int_chosen_counts') }}) using (level, base_year)
anti join {{ ref('int_scenario_areas') }} using (scenario, area)
where not is_default and (rates != '' or step_years = 1)
