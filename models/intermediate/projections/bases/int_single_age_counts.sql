-- The counts that have both sexes by single age, and the highest open age that each allows.
-- A register counts other people than censuses and estimates do, so the two are series of their own.
with counts as (
    select
        area,
        year,
        kind,
        sum(if(by_age, population, 0)) as total,
        -- A wider group with nobody in it splits as well as single ages do.
        least(min(if(population > 0 and by_age and age_to is distinct from age_from, age_from, null)), 100) // 5 * 5
            as open_age
    from {{ ref('int_population') }}
    where nationality = 'total' and sex != 'total'
    group by all
    having count(population) = count(*) and count(distinct if(by_age or population = 0, sex, null)) = 2
)

select
    level,
    area,
    year,
    kind,
    kind = 'register' as is_register,
    total as population,
    open_age::integer as open_age
from counts
inner join {{ ref('int_areas') }} using (area)
-- Empty areas alone are no sign of single ages.
qualify
    open_age >= 55 and bool_or(total > 0 and open_age >= 55) over (partition by level, year, kind)
    and row_number() over (partition by area, year, is_register order by open_age < 55, kind) = 1
