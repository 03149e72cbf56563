-- The backtests' log errors: of the projected areas, and of their sums by block and by each larger area.
{% set keys = 'method, step_years, level, base_year, later_years, horizon_years' %}

with outcomes as (
    select * from {{ ref('int_backtest_outcomes') }}
    where not is_reference
),

sums as (
    select
        {{ keys }},
        area_level,
        summed_area as area,
        sum(base_population) as base_population,
        {{ log_error('sum(projected)', 'sum(actual)') }} as log_error
    from outcomes
    inner join ({{ sums_of_areas() }}) using (area)
    group by all
    having sum(projected) > 0
),

wholes as (
    select
        {{ keys }},
        sum(base_population) as whole_population,
        {{ log_error('sum(projected)', 'sum(actual)') }} as shared_error
    from outcomes
    group by all
),

open_years as (
    select * from {{ ref('int_open_years') }}
    inner join {{ ref('int_backtests') }} using (run)
)

select
    {{ keys }},
    area_level,
    base_population,
    log_error,
    whole_population,
    shared_error,
    pace,
    coalesce(local_years, horizon_years) as local_years,
    coalesce(shared_years, horizon_years) as shared_years
from sums
inner join wholes using ({{ keys }})
inner join {{ ref('int_unsettled_times') }} using (level, base_year)
left join open_years using ({{ keys }}, area_level, area)
