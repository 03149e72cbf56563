-- Hamilton and Perry's cohort change ratios, held constant.
{{ config(materialized='view') }}

with cells as (
    select * from {{ ref('int_base_rates') }}
    semi join ({{ plans_with('ratios') }}) using (run)
),

-- At age 0, the cohort change ratio is children over women aged 15-49.
children as (
    select
        run,
        area,
        sum(cohort_change_ratio) as child_woman_ratio,
        sum(if(sex = 'male', cohort_change_ratio, 0)) as boy_woman_ratio
    from cells
    where age_from = 0
    group by all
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
    if(age_from = 0, 1, cohort_change_ratio) as survival_ratio,
    if(sex = 'female' and age_from between 15 and 49, child_woman_ratio, 0) as fertility_rate,
    {{ ratio('boy_woman_ratio', 'child_woman_ratio') }} as male_share
from cells
inner join children using (run, area)
