with errors as (
    select
        *,
        {{ per_cent('projected - actual', 'actual') }} as error
    from {{ ref('int_backtest_outcomes') }}
    where actual > 0
),

scores as (
    select
        method,
        is_reference,
        level,
        base_year,
        horizon_years,
        count(*)::integer as areas,
        avg(abs(error)) as mape,
        avg(error) as bias,
        median(abs(error)) as median_error,
        weighted_avg(abs(error), actual) as weighted_mape,
        max(abs(error)) as largest_error,
        avg(age_structure_error) as age_structure_error
    from errors
    group by all
),

coverage as (
    select
        method,
        false as is_reference,
        level,
        base_year,
        horizon_years,
        {{ per_cent('sum(outcomes_covered)', 'sum(outcomes)') }} as interval_coverage
    from {{ ref('int_interval_widths') }}
    where area_level = level
    group by method, level, base_year, horizon_years
)

select
    scores.method,
    scores.is_reference,
    scores.level,
    scores.base_year,
    scores.horizon_years,
    scores.areas,
    scores.mape,
    scores.bias,
    scores.median_error,
    scores.weighted_mape,
    scores.largest_error,
    scores.age_structure_error,
    coverage.interval_coverage
from scores
left join coverage using (method, is_reference, level, base_year, horizon_years)
order by is_reference, method, level, base_year, horizon_years
