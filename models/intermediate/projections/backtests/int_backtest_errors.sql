-- The backtests' log errors: of the projected areas, and of their sums by block and by each larger area.
with outcomes as (
    select * from {{ ref('int_backtest_outcomes') }}
    where not is_reference
),

wholes as (
    select
        area,
        ancestor_level as area_level,
        ancestor as whole
    from {{ ref('int_area_ancestors') }}
    union all
    select
        area,
        'block' as area_level,
        block as whole
    from {{ ref('int_areas') }}
    where block is not null
)

select
    method,
    step_years,
    level,
    base_year,
    horizon_years,
    area_level,
    {{ size_class('sum(base_population)') }} as size_class,
    abs(ln(greatest(sum(projected), 1) / greatest(sum(actual), 1))) as log_error
from outcomes
inner join wholes using (area)
group by method, step_years, level, base_year, horizon_years, area_level, whole
having sum(projected) > 0
