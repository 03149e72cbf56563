{% set radix = 100000 %}

with plans as (
    select * from {{ ref('int_rate_plans') }}
    where serves_scenario
)

select
    level,
    area,
    area_name,
    base_year,
    open_age,
    decrements,
    sex,
    age_from,
    {{ group_end(width=5) }} as age_to,
    source as rate_source,
    death_rate,
    out_migration_rate,
    death_probability,
    move_probability,
    {{ radix }} * lx as lx,
    {{ radix }} * deaths as deaths,
    {{ radix }} * out_migrants as out_migrants,
    {{ radix }} * person_years as person_years,
    stay_expectancy,
    stay_ratio,
    out_migration_probability
from {{ ref('int_out_migration_tables') }}
inner join {{ ref('areas') }} using (area)
semi join plans using (level, base_year, open_age, decrements)
order by area, base_year, open_age, decrements, sex, age_from
