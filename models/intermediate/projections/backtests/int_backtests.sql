-- The runs that are backtests.
select
    runs.*,
    plans.series,
    runs.known_until - runs.base_year as later_years,
    -- A yearly backtest keeps five-year groups, cut also at the ages of primary school.
    if(runs.step_years = 1, list_sort(range(0, runs.open_age + 1, 5) || [6, 12]), null) as kept_ages
from {{ ref('int_runs') }} as runs
inner join {{ ref('int_rate_plans') }} as plans on runs.rates_run = plans.run
where runs.purpose = 'backtest'
