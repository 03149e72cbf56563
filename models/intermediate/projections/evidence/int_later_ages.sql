-- How each area's groups by sex and age have changed since the base, in the series that has ages furthest on: at its
-- last count, and at the end of each five years before that.
{% set keys = ['outset', 'area', 'sex', 'age_from'] %}

with wanted as (
    select distinct
        outsets.outset,
        areas.area
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_outsets') }} as outsets on runs.run = outsets.run
    inner join {{ ref('int_areas') }} as areas on runs.level = areas.level
),

cells as (
    select
        counts.outset,
        counts.area,
        counts.series,
        counts.moment,
        given.sex,
        given.age_from,
        given.population
    from {{ ref('int_later_counts') }} as counts
    semi join wanted using (outset, area)
    inner join {{ ref('int_population') }} as given using (area, kind, year)
    where given.by_age and given.nationality = 'total' and given.sex != 'total'
    window same_count as (partition by counts.outset, counts.area, counts.series, counts.year)
    qualify
        bool_and(given.population is not null) over same_count
        and min(given.sex) over same_count != max(given.sex) over same_count
),

chosen as (
    select
        outset,
        area,
        series,
        max(moment) as last_moment,
        count_if(age_from = 0) // 2 as counts
    from cells
    group by outset, area, series
    having min(moment) <= 0 and last_moment > 0
    qualify row_number() over (partition by outset, area order by last_moment desc, series asc) = 1
),

-- Groups are merged up to the five-year boundaries that every count of the series has.
boundaries as (
    select
        outset,
        area,
        series,
        age_from
    from cells
    inner join chosen using (outset, area, series)
    where age_from % 5 = 0
    group by outset, area, series, age_from, counts
    having count(*) = 2 * counts
),

grouped as (
    select
        cells.outset,
        cells.area,
        cells.sex,
        boundaries.age_from,
        cells.moment as year,
        sum(cells.population) / count_if(cells.age_from = boundaries.age_from) as population
    from cells
    asof inner join boundaries
        on
            cells.outset = boundaries.outset and cells.area = boundaries.area and cells.series = boundaries.series
            and cells.age_from >= boundaries.age_from
    group by all
),

moments as (
    select
        {{ keys | join(', ') }},
        unnest(list_append(range(0, ceil(last_moment)::integer, 5)::double[], last_moment)) as moment
    from boundaries
    inner join chosen using (outset, area, series)
    cross join {{ both_sexes() }}
)

select
    {{ keys | join(', ') }},
    moment,
    first_value(population) over (partition by {{ keys | join(', ') }} order by moment) as at_base,
    population
from ({{ interpolate('moments', 'grouped', keys, 'population') }})
qualify moment > 0
