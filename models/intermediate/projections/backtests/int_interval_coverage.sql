-- For each backtest, how often the interval made at its base year held the later count.
select
    method,
    step_years,
    level,
    area_level,
    base_year,
    later_years,
    is_census,
    horizon_years,
    count(*) as outcomes,
    count_if(abs(log_error) <= {{ half_width() }}) as outcomes_covered
from {{ ref('int_backtest_errors') }}
inner join {{ ref('int_interval_scales') }} using (method, step_years, level, area_level, base_year)
group by all
