{% set keys = 'level, ' ~ migration_keys() %}

with schedules as (
    select * from {{ ref('int_age_schedules') }}
    where scope = 'nation' and is_complete and interval_years = 1
),

life_tables as (
    select * from (select distinct {{ keys }} from schedules)
    inner join {{ ref('int_nearest_life_tables') }} using (year, sex)
),

parts as (
    select * from schedules
    union all by name
    select
        *,
        0 as migrants,
        0 as population
    from life_tables
),

rates as ({{ sum_schedules('parts', keys, whole=2, measures=['migrants', 'population']) }}),

-- Where the life table is finer than the rates, each of its ages takes its group's rate.
moves as (
    select
        life_tables.*,
        {{ ratio('migrants', 'population') }} as rate
    from life_tables
    inner join rates using ({{ keys }})
    where life_tables.age_from between rates.age_from and coalesce(rates.age_to, 999)
)

select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_from,
    age_to,
    life_table_year,
    100 * rate as migration_rate,
    {{ ratio(strict_sum('if(person_years = 0, 0, rate * person_years)', 'over this_and_older'), 'lx') }}
        as migration_expectancy
from moves
window this_and_older as (partition by {{ keys }} order by age_from desc)
order by all
