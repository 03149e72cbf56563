-- Fertility by single age, held constant. Survival is imposed later.
{{ config(materialized='view') }}

with fertility as (
    select
        area,
        year,
        unnest(range(age_from, age_from + 5))::integer as age_from,
        rate
    from {{ ref('int_fertility_schedules') }}
)

{{ rate_columns() }}
union all by name
select
    plans.run,
    0 as step,
    area,
    sex,
    age_from,
    cohorts.population,
    if(sex = 'male', 0, fertility.rate) as fertility_rate,
    {{ usual_male_share() }} as male_share
from {{ ref('int_yearly_cohorts') }} as cohorts
left join fertility using (area, year, age_from)
inner join ({{ plans_with('schedules', step_years=1) }}) as plans
    on cohorts.series = plans.series and cohorts.year = plans.base_year
