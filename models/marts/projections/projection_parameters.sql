with bases as (
    select distinct
        level,
        base_year as year,
        open_age
    from {{ ref('int_rate_plans') }}
    where serves_scenario and step_years = 5 and rates_source != 'given'
),

rates as (
    select
        *,
        bool_or(has_period) over (partition by level, year, open_age) as has_past
    from {{ ref('int_observed_rates') }}
    inner join {{ ref('int_areas') }} using (area)
    semi join bases using (level, year, open_age)
),

mortality as (
    select * from {{ ref('int_schedule_sources') }}
    where component = 'mortality'
),

fertility as (
    select * from {{ ref('int_schedule_sources') }}
    where component = 'fertility'
)

select
    level,
    area,
    area_name,
    year as base_year,
    open_age,
    sex,
    age_from,
    {{ group_end(width=5) }} as age_to,
    population,
    survival_ratio,
    if(has_past, net_migration_rate, null) as net_migration_rate,
    if(has_past or age_from = 0, cohort_change_ratio, null) as cohort_change_ratio,
    has_past and not coalesce(age_from = 0 and has_period or entering > 0, false) as is_borrowed,
    fertility_rate,
    male_share / (1 - male_share) as sex_ratio_at_birth,
    out_migration_rate,
    mortality.source as mortality_source,
    mortality.schedule_area as mortality_area,
    mortality.schedule_year as mortality_year,
    fertility.source as fertility_source,
    fertility.schedule_area as fertility_area,
    fertility.schedule_year as fertility_year
from rates
left join mortality using (area, year)
left join fertility using (area, year)
order by area, year, open_age, sex, age_from
