-- The backtests' log errors: of the projected areas, and of their sums by block and by each larger area.
with outcomes as (
    select * from {{ ref('int_backtest_outcomes') }}
    where not is_reference
),

members as (
    select
        area,
        ancestor_level as area_level,
        ancestor as summed_area
    from {{ ref('int_area_ancestors') }}
    union all
    select
        area,
        'block' as area_level,
        block as summed_area
    from {{ ref('int_areas') }}
    where block is not null
),

sums as (
    select
        method,
        step_years,
        level,
        base_year,
        horizon_years,
        area_level,
        sum(base_population) as base_population,
        {{ log_error('sum(projected)', 'sum(actual)') }} as log_error
    from outcomes
    inner join members using (area)
    group by method, step_years, level, base_year, horizon_years, area_level, summed_area
    having sum(projected) > 0
),

wholes as (
    select
        method,
        step_years,
        level,
        base_year,
        horizon_years,
        sum(base_population) as whole_population,
        {{ log_error('sum(projected)', 'sum(actual)') }} as shared_error
    from outcomes
    group by all
)

select * from sums
inner join wholes using (method, step_years, level, base_year, horizon_years)
