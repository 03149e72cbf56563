-- The backtests' errors, summed up over the areas. An area counted as empty is left out.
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
        step_years,
        is_reference,
        level,
        base_year,
        later_years,
        horizon_years,
        count(*)::integer as areas,
        avg(abs(error)) as mape,
        avg(error) as bias,
        median(abs(error)) as median_error,
        weighted_avg(abs(error), actual) as weighted_mape,
        max(abs(error)) as largest_error,
        avg(age_structure_error) as age_structure_error,
        {{ per_cent('sum(abs(projected_6_11 - actual_6_11))', 'sum(actual_6_11)') }} as error_6_11
    from errors
    group by all
),

coverage as (
    select
        method,
        step_years,
        false as is_reference,
        level,
        base_year,
        later_years,
        horizon_years,
        {{ per_cent('sum(outcomes_covered)', 'sum(outcomes)') }} as interval_coverage
    from {{ ref('int_interval_coverage') }}
    where area_level = level
    group by method, step_years, level, base_year, later_years, horizon_years
)

select * from scores
left join coverage using (method, step_years, is_reference, level, base_year, later_years, horizon_years)
