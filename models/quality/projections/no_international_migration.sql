-- A scenario that moves people, and none to or from abroad.
with from_abroad as (
    select scenario from {{ ref('int_scenario_assumptions') }}
    where component = 'migration' and change in ('add', 'target') and coalesce(area = {{ nation() }}, true)
)

select
    'note' as severity,
    if(needs_moves, 'moves', 'balanced') as variant,
    base_year as year,
    scenario,
    method,
    areas
from {{ ref('int_scenarios_and_backtests') }}
anti join from_abroad using (scenario)
where
    scenario is not null
    and (needs_moves or method = 'nmr' and balance_migration)
    and coalesce(control, follows) is null
