-- The moves from an area, beside all those of its level.
with tables as (
    select
        subjects.area as key,
        distances.*
    from subjects
    inner join keys on subjects.area = keys.area and keys.whom = 'moves'
    inner join migration_distances as distances
        on keys.key = 'moves:' || distances.level and distances.breakdown = 'nation'
    where
        distances.sex = 'total' and distances.nationality != 'foreign' and distances.mean_distance_km is not null
        and (subjects.parent is null or subjects.level = distances.level)
    qualify row_number() over (
        partition by subjects.area, if(is_one_of_many, null, year)
        order by year desc, basis asc, interval_years asc, nationality desc
    ) = 1
),

both_sides as (
    select * from tables
    union all by name
    select
        key,
        own.*
    from tables
    inner join migration_distances as own using (level, year, basis, interval_years, nationality, sex)
    where own.breakdown = 'origin' and own.area = tables.key and own.mean_distance_km is not null
),

bands as (
    select * from migration_distance_bands
    where breakdown in ('nation', 'origin') and sex = 'total'
)

select
    key,
    year::varchar as choice,
    if(breakdown = 'nation', word('distances.all'), word('distances.own')) as series,
    if(breakdown = 'nation', 'head', 'own') as style,
    round(km_from)::integer as x,
    share as value,
    mean_distance_km,
    median_distance_km,
    phrases([worded('at_level', { 'level': level }), moved_in(year, basis, interval_years), whom(nationality)]) as scope
from both_sides
inner join bands using (level, breakdown, area, year, basis, interval_years, nationality)
order by key asc, year desc, style desc, x asc;

select
    key,
    choice,
    sentences(list(worded('distances.finding', ends) order by place)) as finding,
    any_value(scope) as scope
from ends
group by key, choice;
