with by_type as (
    select * from {{ ref('int_households_by_age') }}
),

with_total as (
    select * from by_type
    union all by name
    select * replace ('total' as household_type) from by_type
    where is_in_total and household_type != 'total'
),

own as (
    select
        run,
        area,
        year,
        household_type,
        coalesce(with_total.sex, 'total') as sex,
        age_from,
        sum(households) as households
    from with_total
    group by run, area, year, household_type, age_from, rollup (with_total.sex)
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year,
    household_type,
    sex,
    age_from,
    {{ group_end(width=5) }} as age_to,
    households
from ({{ summed_households('own', 'year, household_type, sex, age_from') }})
inner join {{ ref('int_scenarios') }} using (run)
inner join {{ ref('areas') }} as areas using (area)
order by run, area, year, household_type, sex, age_from
