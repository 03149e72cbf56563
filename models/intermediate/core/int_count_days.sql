-- The day of each count, as the part of its calendar year gone by. A sum has the day of its parts. A count with none
-- takes that of the nearest in its series, and else the start of `census_month`.
with stated as (
    select distinct
        counts.area,
        counts.kind,
        counts.year,
        -- To half a month, so that 31 March and 1 April are one day.
        round(2 * (days.month - 1 + (days.day - 1) / 30)) / 24 as year_gone
    from {{ source('raw', 'population') }} as counts
    inner join {{ source('raw', 'count_days') }} as days
        on counts.source_file = days.source_file and counts.year = coalesce(days.year, counts.year)
    where counts.nationality != 'foreign'
),

counts as (
    select distinct
        area,
        kind,
        year
    from {{ ref('int_population') }}
    where not by_age
),

offered as (
    select
        ancestors.ancestor as area,
        stated.kind,
        stated.year,
        ancestors.steps,
        mode(stated.year_gone order by stated.year_gone) as year_gone
    from stated
    inner join {{ ref('int_area_ancestors') }} as ancestors on stated.area = ancestors.area
    group by all
)

select
    counts.area,
    counts.kind,
    counts.year,
    coalesce(
        arg_min(offered.year_gone, (abs(offered.year - counts.year), offered.steps, offered.year)),
        {{ census_day() }}
    ) as year_gone,
    coalesce(bool_or(offered.steps = 0 and offered.year = counts.year), false) as is_stated
from counts
left join offered on counts.area = offered.area and counts.kind = offered.kind
group by all
