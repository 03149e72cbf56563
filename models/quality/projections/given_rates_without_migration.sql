-- An area that lacks net migration rates, in a set that has them for others or for other ages.
select
    'warning' as severity,
    scenario as cause,
    area,
    min(year) as year,
    max(year) as last_year,
    scenario,
    rates
from {{ ref('projection_scenarios') }}
inner join {{ ref('int_rate_sets') }} using (rates)
inner join (select * rename (name as rates) from {{ ref('stg_projection_rates') }}) as given using (rates)
semi join {{ ref('int_scenario_areas') }} using (scenario, area)
where has_net_rates and age_from > 0 and survival_ratio is not null and net_migration_rate is null and follows is null
group by scenario, area, rates
