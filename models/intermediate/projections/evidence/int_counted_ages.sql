-- How an area's own groups by sex and age have changed since the base, in the series that has ages furthest on: at its
-- last count, and at the end of each five years before that.
with given as (
    select * from {{ ref('int_population') }}
    where by_age and nationality = 'total' and sex != 'total'
),

with_ages as (
    select
        area,
        kind,
        year
    from given
    group by all
    having count(population) = count(*) and min(sex) != max(sex)
),

counts as (
    select
        *,
        max(moment) over whole as last_moment,
        count(*) over whole as series_length
    from {{ ref('int_later_counts') }}
    semi join with_ages using (area, kind, year)
    window whole as (partition by outset, area, series)
    qualify min(moment) over whole <= 0 and last_moment > 0
),

-- An area is wanted if it is projected, or if its parent must learn its ages from its parts.
wanted as (
    select
        outset,
        area
    from {{ ref('int_runs') }}
    inner join {{ ref('int_outsets') }} using (run)
    inner join {{ ref('int_areas') }} using (level)
    union
    select
        counts.outset,
        counts.area
    from counts
    inner join {{ ref('int_areas') }} as areas on counts.area = areas.area
    anti join counts as above on counts.outset = above.outset and areas.parent = above.area
),

chosen as (
    select * from counts
    semi join wanted using (outset, area)
    qualify dense_rank() over (partition by outset, area order by last_moment desc, series asc) = 1
),

-- Groups are merged up to the five-year boundaries that every count of the series has.
cells as (
    select
        *,
        age_from % 5 = 0 and count(*) over (partition by outset, area, age_from) = 2 * series_length as is_boundary
    from chosen
    inner join (select * rename (population as persons) from given) using (area, kind, year)
),

grouped as (
    select
        outset,
        area,
        sex,
        first_age as age_from,
        year,
        moment,
        last_moment,
        sum(persons) as persons
    from (
        select
            *,
            max(if(is_boundary, age_from, 0)) over (partition by outset, area, year, sex order by age_from) as first_age
        from cells
    )
    group by all
),

periods as (
    select
        *,
        lag(moment, 1, moment - 1e-9) over in_time as earlier_moment,
        lag(persons, 1, persons) over in_time as earlier_persons
    from grouped
    window in_time as (partition by outset, area, sex, age_from order by moment, year)
),

moments as (
    select
        * exclude (year),
        unnest(list_filter(
            list_append(range(0, ceil(last_moment)::integer, 5)::double[], last_moment),
            lambda each: each > earlier_moment and each <= moment
        )) as wanted_moment
    from periods
)

select
    outset,
    area,
    sex,
    age_from,
    wanted_moment as moment,
    persons + (earlier_persons - persons) * (moments.moment - wanted_moment) / (moments.moment - earlier_moment)
        as population,
    first_value(population) over (partition by outset, area, sex, age_from order by wanted_moment) as at_base
from moments
qualify wanted_moment > 0
