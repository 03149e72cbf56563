-- The half-width, in logs, of the 80% interval from each base year. Only errors known by that year are used.
{% set keys = 'method, step_years, level, area_level, base_year, horizon_years' %}
{% set fewest_errors_in_a_class = 30 %}

-- How far apart the areas' growth was in the five years before a base. Errors are larger in unsettled times.
with growth as (
    select
        level,
        year as base_year,
        ln(population / earlier_population) as growth,
        abs(growth - avg(growth) over (partition by level, year)) as deviation
    from {{ ref('int_chosen_counts') }}
    where population > 0 and earlier_population > 0 and not is_disrupted
),

dispersions as (
    select
        level,
        base_year,
        avg(deviation) as dispersion
    from growth
    group by all
    having count(*) >= 10 and dispersion > 1e-6
),

bases as (
    select distinct
        method,
        step_years,
        level,
        base_year,
        dispersion
    from {{ ref('int_scenarios_and_backtests') }}
    left join dispersions using (level, base_year)
),

errors as (
    select
        * exclude (base_year, dispersion),
        base_year as past_base_year,
        dispersion as past_dispersion
    from {{ ref('int_backtest_errors') }}
    left join dispersions using (level, base_year)
),

known as (
    select
        *,
        log_error * if(dispersion is null, 1, dispersion / past_dispersion) as scaled_error
    from bases
    inner join errors using (method, step_years, level)
    where past_base_year + horizon_years <= base_year and scaled_error is not null
),

-- A null size_class stands for the sizes that have too few errors of their own.
widths as (
    select
        {{ keys }},
        size_class,
        count(*) as past_errors,
        quantile_cont(scaled_error, 0.8) as half_width
    from known
    group by grouping sets (({{ keys }}, size_class), ({{ keys }}))
    having
        min(past_base_year) < max(past_base_year)
        and past_errors >= if(size_class is null, {{ fewest_errors() }}, {{ fewest_errors_in_a_class }})
),

by_size as (
    select
        {{ keys }},
        size_class,
        coalesce(own.past_errors, pooled.past_errors) as past_errors,
        coalesce(own.half_width, pooled.half_width) as half_width
    from (
        select * replace (unnest(range(11))::integer as size_class) from widths
        where size_class is null
    ) as pooled
    left join widths as own using ({{ keys }}, size_class)
)

-- For a base year that has been backtested, how often its interval then held.
select
    by_size.*,
    count(log_error) as outcomes,
    count(if(log_error <= half_width, 1, null)) as outcomes_covered
from by_size
left join {{ ref('int_backtest_errors') }} using ({{ keys }}, size_class)
group by all
