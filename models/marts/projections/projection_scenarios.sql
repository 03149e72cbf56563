with assumed as (
    select
        scenario,
        count(*) as assumptions
    from {{ ref('int_scenario_assumptions') }}
    group by all
)

select
    scenarios.scenario,
    requests.description,
    scenarios.method,
    scenarios.level,
    scenarios.base_year,
    scenarios.end_year,
    scenarios.open_age,
    scenarios.areas,
    scenarios.covers_nation,
    row_number() over (order by assumed.assumptions is not null, not methods.is_preferred, scenarios.run) = 1
        as is_headline,
    scenarios.is_default,
    coalesce(assumed.assumptions, 0)::integer as assumptions,
    requests.control,
    requests.control_level,
    requests.births_control,
    requests.balance_migration,
    requests.decrements,
    bases.moves_year,
    scenarios.uses_later_data,
    scenarios.step_years,
    nullif(scenarios.rates, '') as rates,
    if(plans.births_from = 'ratio', plans.mother_ages, null) as mother_ages,
    requests.follows
from {{ ref('int_scenarios') }} as scenarios
inner join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
inner join {{ ref('int_methods') }} as methods using (method, step_years)
inner join {{ ref('int_scenario_requests') }} as requests using (scenario)
inner join {{ ref('int_rate_plans') }} as plans on scenarios.rates_run = plans.run
left join assumed using (scenario)
order by scenarios.run
