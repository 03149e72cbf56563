-- Each series of yearly counts by single age, and who entered each cohort a year before.
-- At age 0, the year's women aged 20-44 stand in for those.
{% set keys = 'series, area, year' %}

with wanted as (
    select distinct
        series,
        level,
        is_register,
        open_age,
        unnest(range(base_year - {{ yearly_recommended().years }}, end_year + 1)) as year
    from {{ ref('int_rate_plans') }}
    where series is not null
),

counts as (
    select
        series,
        area,
        counts.year,
        kind,
        wanted.open_age
    from {{ ref('int_single_age_counts') }} as counts
    inner join wanted using (level, is_register, year)
    where counts.open_age >= wanted.open_age
),

by_age as (
    select
        {{ keys }},
        sex,
        least(age_from, open_age) as age_from,
        open_age,
        sum(population) as population
    from {{ ref('int_population') }}
    inner join counts using (area, year, kind)
    where by_age and nationality = 'total' and sex != 'total'
    group by all
),

entering as (
    select
        series,
        area,
        year + 1 as year,
        sex,
        least(age_from + 1, open_age) as age_from,
        sum(population) as entering
    from by_age
    group by all
),

areas as (
    select
        {{ keys }},
        open_age,
        earlier.area is not null as has_year_before,
        coalesce(women, 0) as women
    from counts
    left join (select
        series,
        area,
        year + 1 as year
    from counts) as earlier using ({{ keys }})
    left join (
        select {{ keys }}, sum(population) as women from by_age
        where sex = 'female' and age_from between 20 and 44
        group by all
    ) using ({{ keys }})
)

select
    {{ keys }},
    sex,
    age_from,
    coalesce(population, 0) as population,
    case when age_from = 0 then women when has_year_before then coalesce(entering, 0) end as entering
from (select
    *,
    unnest(range(open_age + 1))::integer as age_from
from areas)
cross join {{ both_sexes() }}
left join by_age using ({{ keys }}, sex, age_from)
left join entering using ({{ keys }}, sex, age_from)
