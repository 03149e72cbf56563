-- Death rates on the finest ages that deaths and the same year's population share.
{% set keys = 'area, year, nationality, sex' %}

with deaths as not materialized (
    select * from {{ ref('int_deaths') }}
    where by_age and nationality != 'foreign'
),

populations as not materialized (
    select * from {{ ref('int_denominators') }}
    where by_age and year = population_year
),

shared_years as (
    select year from deaths
    intersect
    select year from populations
),

parts as (
    select
        {{ keys }},
        age_from,
        age_to,
        deaths,
        0 as population
    from deaths
    inner join shared_years using (year)
    union all
    select
        {{ keys }},
        age_from,
        age_to,
        0 as deaths,
        population
    from populations
    inner join shared_years using (year)
    where nationality in (select nationality from deaths)
),

aligned as ({{ sum_schedules('parts', keys, whole=2, measures=['deaths', 'population']) }}),

-- A small area may have nobody at some old age, or no death in its last group: its table closes earlier.
open_ages as (
    select
        {{ keys }},
        least(
            min(if(population > 0, null, age_from)),
            max(if(population > 0, age_from, 0)),
            max(if(deaths > 0, age_from, 0))
        ) as open_age
    from aligned
    group by all
    having open_age >= 60 and bool_and(deaths + population is not null)
),

chosen as (
    select * from open_ages
    qualify nationality = max(nationality) over (partition by area, year, sex)  -- total before citizen
),

rates as (
    select
        {{ keys }},
        least(age_from, open_age) as first_age,
        max(if(age_from < open_age, age_to, null)) as age_to,
        sum(deaths) as deaths,
        sum(deaths) / sum(population) as mx
    from aligned
    inner join chosen using ({{ keys }})
    group by {{ keys }}, first_age
)

select * rename (first_age as age_from) from rates
