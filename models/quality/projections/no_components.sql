-- A scenario of recommended that has counts alone.
select
    'note' as severity,
    base_year as year,
    scenario
from {{ ref('int_scenarios_and_backtests') }}
where scenario is not null and method = 'recommended' and not has_components
