-- The national life table nearest to each year with migration rates by age, the earlier of two equally near.
with tables as (
    select
        * rename (year as life_table_year),
        sum(dx) over (partition by year, sex order by age_from desc) as lx
    from {{ ref('int_life_tables') }}
    where area = {{ nation() }}
),

nearest as (
    select
        years.year,
        tables.sex,
        arg_min(life_table_year, (abs(life_table_year - years.year), life_table_year)) as life_table_year
    from (select distinct year from {{ ref('int_age_schedules') }}) as years
    inner join tables on tables.age_from = 0
    group by all
)

select
    year,
    sex,
    life_table_year,
    age_from,
    age_to,
    lx,
    person_years
from nearest
inner join tables using (sex, life_table_year)
