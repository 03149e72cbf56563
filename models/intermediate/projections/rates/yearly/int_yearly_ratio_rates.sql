-- Each area's own cohort change ratios by single age, held constant.
{{ config(materialized='view') }}

with cells as not materialized (
    select * from {{ ref('int_yearly_deviations') }}
),

children as (
    select
        series,
        base_year,
        area,
        sum(own_ratio) as child_woman_ratio
    from cells
    where age_from = 0
    group by all
)

{{ rate_columns() }}
union all by name
select
    plans.run,
    0 as step,
    area,
    sex,
    age_from,
    population,
    if(age_from = 0, 1, own_ratio) as survival_ratio,
    if(sex = 'female' and age_from between 20 and 44, child_woman_ratio, 0) as fertility_rate,
    {{ usual_male_share() }} as male_share
from cells
inner join ({{ plans_with('ratios', step_years=1) }}) as plans using (series, base_year)
inner join children using (series, base_year, area)
