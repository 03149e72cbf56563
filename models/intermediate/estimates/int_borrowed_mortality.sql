-- Each borrowing chain's death rates by single age: the life table nearest in time, of the area or one above it.
-- Only their shape matters, since each year scales them to its recorded deaths.
{% set chain = 'area, nationality, sex, base_year' %}
{% set life_table = 'table_area, table_year, table_sex' %}

with chains as (
    select distinct {{ chain }} from {{ ref('int_borrowing_years') }}
),

-- A table made from few deaths has empty groups. One made between censuses rests on the official estimate's ages.
tables as (
    select
        area as table_area,
        year as table_year,
        sex as table_sex,
        age_from,
        age_to,
        dx / person_years as mx,
        age_to + 1 = max(age_from) over (partition by area, year, sex) as is_last_closed
    from {{ ref('int_life_tables') }}
    qualify
        bool_and(dx > 0 and person_years > 0) over (partition by area, year, sex)
        and max(age_from) over (partition by area, year, sex) >= 60
        and (
            bool_or(source = 'given') over (partition by area, year)
            or year in (select censuses.year from {{ ref('int_estimate_censuses') }} as censuses)
        )
),

chosen as (
    select
        {{ chain }},
        {{ life_table }}
    from chains
    inner join {{ ref('int_area_ancestors') }} using (area)
    inner join tables on ancestor = table_area and table_sex in (sex, 'total') and age_from = 0
    qualify row_number() over (
        partition by {{ chain }} order by table_sex != sex, abs(table_year - base_year - 2), steps, table_year
    ) = 1
),

-- Within an adult group, and past the last closed one, the rate rises by a tenth with each year of age.
schedules as (
    select
        {{ life_table }},
        list(mx * if(age < 30, 1, exp(0.1 * (age - (age_from + age_to) / 2))) order by age) as death_rates
    from (select distinct {{ life_table }} from chosen)
    cross join unnest({{ single_ages() }}) as ages (age)
    inner join tables using ({{ life_table }})
    where age_to is not null and age >= age_from and (age <= age_to or is_last_closed)
    group by all
)

select
    {{ chain }},
    table_year,
    coalesce(death_rates, [{{ model_death_rate('age') }} for age in {{ single_ages() }}]) as death_rates
from chains
left join chosen using ({{ chain }})
left join schedules using ({{ life_table }})
