-- A scenario that moves people, and none to or from abroad.
with from_abroad as (
    select scenario from {{ ref('int_scenario_assumptions') }}
    where component = 'migration' and change in ('add', 'target') and coalesce(area = {{ nation() }}, true)
)

select
    'note' as severity,
    if(requests.mover = 'net_rates', 'balanced', 'moves') as variant,
    scenarios.base_year as year,
    scenarios.scenario,
    scenarios.method,
    scenarios.areas
from {{ ref('int_scenarios') }} as scenarios
inner join {{ ref('int_scenario_requests') }} as requests using (scenario)
anti join from_abroad using (scenario)
where
    requests.rates_source in ('schedules', 'transitions') and requests.has_components and requests.mover != 'nobody'
    and (requests.mover != 'net_rates' or requests.balance_migration)
    and coalesce(requests.control, requests.follows) is null
    and scenarios.rates_run not in (
        select rates.run from {{ ref('int_projection_rates') }} as rates
        where rates.abroad_rate is not null
    )
