-- A scenario of recommended or damped that has counts alone.
select
    'note' as severity,
    base_year as year,
    scenario
from {{ ref('int_scenarios_and_backtests') }}
where scenario is not null and {{ pools_periods() }} and not has_components
