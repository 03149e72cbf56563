-- A register or estimates whose day of counting changes, so that a change from year to year is not that of a year.
with counts as (
    select
        *,
        lag(year) over in_time as earlier_year,
        year - earlier_year + year_gone - lag(year_gone) over in_time as years_between
    from {{ ref('int_count_days') }}
    where kind != 'census' and is_stated
    window in_time as (partition by area, kind order by year)
)

select
    'warning' as severity,
    kind as cause,
    area,
    earlier_year as year,
    counts.year as last_year,
    round(12 * years_between) as amount,
    kind
from counts
where abs(years_between - (counts.year - earlier_year)) >= 1 / 13
