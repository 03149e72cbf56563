{% set radix = 100000 %}

with cumulated as (
    select
        *,
        sum(dx) over this_and_older as lx,
        sum(person_years) over this_and_older as years_ahead
    from {{ ref('int_life_tables') }}
    window this_and_older as (partition by area, year, sex order by age_from desc)
)

select
    level,
    area,
    area_name,
    year,
    sex,
    age_from,
    age_to,
    source,
    {{ ratio('dx', 'person_years') }} as mx,
    {{ ratio('dx', 'lx') }} as qx,
    round({{ radix }} * lx, 8) as lx,
    {{ radix }} * dx as dx,
    {{ radix }} * person_years as person_years,
    {{ ratio('years_ahead', 'lx') }} as ex
from cumulated
inner join {{ ref('areas') }} using (area)
order by area, year, sex, age_from
