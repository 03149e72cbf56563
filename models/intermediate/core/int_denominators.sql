-- The population behind each year's rates: that year's, else the year before's, else the year after's.
with population as not materialized (
    select * from {{ ref('int_population') }}
),

counted as (
    select
        area,
        year as population_year,
        kind,
        nationality,
        sex,
        by_age
    from population
    group by all
    having count(population) > 0
),

chosen as (
    select
        counted.*,
        counted.population_year + shifts.shift as year
    from counted
    cross join (values (0, 1), (1, 2), (-1, 3)) as shifts (shift, preference)
    qualify row_number() over (
        partition by area, year, nationality, sex, by_age
        order by shifts.preference, list_position(['census', 'estimate', 'register'], counted.kind)
    ) = 1
)

select
    chosen.*,
    age_from,
    age_to,
    population
from chosen
inner join (select * rename (year as population_year) from population)
    using (area, population_year, kind, nationality, sex, by_age)
