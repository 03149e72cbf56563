-- Only years whose age groups break at 15 and 65. Yearly counts are thinned to every fifth.
with ages as (
    select
        *,
        case when age_from < 15 then 0 when age_from < 65 then 15 else 65 end as first_age
    from own_ages
    where sex = 'total'
    qualify kind != 'projection' or year > max(if(kind = 'projection', 0, year)) over ()
),

groups as (
    select
        year,
        first_age,
        if(count(population) = count(*), sum(population), null) as population,
        min(age_from) = first_age as is_whole
    from ages
    group by year, first_age
),

whole_years as (
    select * from groups
    qualify count(population) filter (where is_whole) over (partition by year) = 3
)

select
    word('ages_' || first_age) as series,
    year as x,
    population as value
from whole_years
qualify count(distinct year) over () <= 25 or (max(year) over () - year) % 5 = 0
order by first_age, year
