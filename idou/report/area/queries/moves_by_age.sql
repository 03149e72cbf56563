-- The latest year of recorded moves: each sex where they are given apart.
with latest as (
    select * from area_migration_by_age
    where area = getvariable('area') and basis = 'event' and nationality != 'foreign' and net_migrants is not null
    qualify (year, nationality) = max((year, nationality)) over ()
)

select
    format(word('sex_in'), word(replace(sex, 'total', 'both_sexes')), year)
    || if(nationality = 'total', '', word('of_citizens')) as series,
    ages(age_from, age_to) as x,
    net_migrants as value
from latest
qualify sex != 'total' or count(distinct sex) over () < 3
order by sex desc, age_from asc
