-- Death rates on the finest ages that deaths and the same year's population share.
{% set keys = 'area, year, nationality, sex' %}

with deaths as (
    select * from {{ ref('int_deaths') }}
    where by_age and nationality != 'foreign'
),

populations as (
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
closable as (
    select
        *,
        coalesce(bool_and(population > 0) over younger, true)
        and sum(deaths) over this_and_older > 0
        and sum(population) over this_and_older > 0 as can_close
    from aligned
    window
        younger as (partition by {{ keys }} order by age_from rows between unbounded preceding and 1 preceding),
        this_and_older as (partition by {{ keys }} order by age_from desc)
),

closed as (
    select
        *,
        max(if(can_close, age_from, null)) over schedule as open_age
    from closable
    window schedule as (partition by {{ keys }})
    qualify open_age >= 60 and bool_and(deaths + population is not null) over schedule
),

rates as (
    select
        {{ keys }},
        least(age_from, open_age) as first_age,
        max(if(age_from < open_age, age_to, null)) as age_to,
        sum(deaths) as deaths,
        sum(deaths) / sum(population) as mx
    from closed
    group by {{ keys }}, first_age
)

select * rename (first_age as age_from) from rates
qualify nationality = max(nationality) over (partition by area, year, sex)  -- total before citizen
