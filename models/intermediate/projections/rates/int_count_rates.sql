-- One count alone gives children per woman aged 20-44. Survival is imposed later.
{{ config(materialized='view') }}

with cells as (
    select
        *,
        sex = 'female' and age_from between 20 and 44 as is_mother
    from {{ ref('int_base_rates') }}
    semi join ({{ plans_with('count') }}) using (run)
)

{{ rate_columns() }}
union all by name
select
    run,
    0 as step,
    area,
    sex,
    age_from,
    population,
    if(age_from = 0, 1, null) as survival_ratio,
    if(is_mother, {{ ratio(
        'sum(if(age_from = 0, population, 0)) over by_area', 'sum(if(is_mother, population, 0)) over by_area'
    ) }}, 0) as fertility_rate,
    {{ usual_male_share() }} as male_share
from cells
window by_area as (partition by run, area)
