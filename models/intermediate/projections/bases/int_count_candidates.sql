-- Every count that projections could use, and the highest open age that its ages allow.
with population as (
    select * from {{ ref('int_population') }}
    where nationality = 'total'
),

-- The five-year boundaries that both sexes have, from 0 upwards without a break.
boundaries as (
    select
        area,
        year,
        kind,
        age_from,
        count(population) = count(*) as is_known
    from population
    where by_age and sex != 'total'
    group by area, year, kind, age_from
    qualify bool_and(is_known) over (partition by area, year, kind) and count(*) = 2 and age_from % 5 = 0
),

open_ages as (
    select
        area,
        year,
        kind,
        max(age_from) as open_age
    from (
        select * from boundaries
        qualify age_from = 5 * (row_number() over (partition by area, year, kind order by age_from) - 1)
    )
    where age_from between 55 and 100
    group by all
)

select
    level,
    area,
    year,
    kind,
    population,
    if(population = 0, 100, open_age) as open_age,
    row_number() over (
        partition by area, year
        order by open_ages.open_age is null, list_position(['census', 'estimate', 'register'], kind)
    ) = 1 as is_chosen
from population
inner join {{ ref('int_areas') }} using (area)
left join open_ages using (area, year, kind)
where not by_age and sex = 'total' and population is not null
