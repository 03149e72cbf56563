with bases as (
    select distinct
        level,
        base_year as year,
        open_age
    from {{ ref('int_projection_runs') }}
    where scenario is not null
),

{% for rates, model in [('mortality', 'int_projection_mortality_sources'), ('fertility', 'int_projection_fertility')] %}
    {{ rates }}_sources as (
        select distinct
            area,
            year,
            {{ schedule_source() }} as {{ rates }}_source,
            schedule_area as {{ rates }}_area,
            schedule_year as {{ rates }}_year
        from {{ ref(model) }}
    ){{ ',' if not loop.last }}
{% endfor %}

select
    level,
    area,
    area_name,
    year as base_year,
    open_age,
    sex,
    age_from,
    {{ five_year_end() }} as age_to,
    population,
    survival_ratio,
    if(has_past, net_migration_rate, null) as net_migration_rate,
    if(has_past or age_from = 0, cohort_change_ratio, null) as cohort_change_ratio,
    has_past and not coalesce(age_from = 0 and has_period or entering > 0, false) as is_borrowed,
    fertility_rate,
    male_share / (1 - male_share) as sex_ratio_at_birth,
    out_migration_rate,
    mortality_source,
    mortality_area,
    mortality_year,
    fertility_source,
    fertility_area,
    fertility_year
from (
    select
        *,
        bool_or(has_period) over (partition by level, year, open_age) as has_past
    from {{ ref('int_projection_rates') }}
    inner join {{ ref('areas') }} using (area)
    semi join bases using (level, year, open_age)
)
left join mortality_sources using (area, year)
left join fertility_sources using (area, year)
order by area, year, open_age, sex, age_from
