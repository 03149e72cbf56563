-- Rates weighted by standards from outside the series: uniform, the life table's, and the user's own.
{% set keys = 'scope, level, area, ' ~ migration_keys() %}

with schedules as (
    select * from {{ ref('int_age_schedules') }}
    where is_complete
),

listed as (
    select
        *,
        0 as year
    from {{ ref('stg_standard_populations') }}
),

gapless as ({{ prorate_ages('listed', 'standard, year, sex') }}),

given as ({{ add_total('gapless', 'standard, year, sex', 'sex', ['male', 'female']) }}),

-- A standard without sexes serves for each sex.
users as (
    select
        standard,
        sexes.sex,
        age_from,
        age_to,
        value as standard_population,
        bool_or(given.sex != 'total') over (partition by standard) as is_by_sex
    from given
    cross join (values ('male'), ('female'), ('total')) as sexes (sex)
    where by_age
    qualify given.sex = if(is_by_sex, sexes.sex, 'total')
),

standards as (
    select
        {{ keys }},
        users.* exclude (sex)
    from (select distinct {{ keys }} from schedules)
    inner join users using (sex)
    union all by name
    select
        {{ keys }},
        'life_table' as standard,
        age_from,
        age_to,
        person_years as standard_population,
        false as is_by_sex
    from (select distinct {{ keys }} from schedules)
    inner join {{ ref('int_nearest_life_tables') }} using (year, sex)
    where scope = 'nation'
),

parts as (
    select
        *,
        0 as migrants,
        0 as population
    from standards
    union all by name
    select
        * exclude (is_complete),
        0 as standard_population
    from schedules
    inner join (select distinct {{ keys }}, standard, is_by_sex from standards) using ({{ keys }})
),

aligned as (
    {{ sum_schedules(
        'parts', keys ~ ', standard, is_by_sex', whole=2, measures=['migrants', 'population', 'standard_population']
    ) }}
    union all by name
    select
        * exclude (is_complete),
        'uniform' as standard,
        false as is_by_sex,
        {{ years_to_upper_age() }} as standard_population
    from schedules
)

select
    {{ keys }},
    standard,
    is_by_sex,
    {{ strict_sum(
        'if(standard_population = 0, 0, standard_population * ' ~ ratio('migrants', 'population') ~ ')'
    ) }} as expected_migrants,
    sum(standard_population) as standard_population
from aligned
group by all
