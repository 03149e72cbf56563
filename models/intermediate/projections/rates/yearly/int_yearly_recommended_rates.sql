-- Pooled rates in yearly steps. docs/yearly-projections.md describes their rules.
{{ config(materialized='view') }}

with plans as (
    {{ plans_with('pooled', step_years=1) }}
),

cells as not materialized (
    select * from {{ ref('int_yearly_deviations') }}
),

-- An area's drift, and its difference in children per woman, fade in three stages.
stages (step, drift_left, births_left) as (
    values (0, 0.7, 1), (3, 0.5, 0.8), (6, 0.3, 0.5)
),

children as (
    select
        series,
        base_year,
        area,
        sum(pooled_ratio) as pooled_children,
        avg(deviation) as child_deviation
    from cells
    where age_from = 0
    group by all
)

{{ rate_columns() }}
union all by name
select
    plans.run,
    stages.step,
    area,
    sex,
    age_from,
    if(step = 0, population, null) as population,
    if(age_from = 0, 1, pooled_ratio) as survival_ratio,
    if(age_from = 0, null, greatest({{ lasting_deviation() }}, -1)) as net_migration_rate,
    if(
        sex = 'female' and age_from between 20 and 44,
        pooled_children * greatest(1 + births_left * child_deviation, 0),
        0
    ) as fertility_rate,
    {{ usual_male_share() }} as male_share
from cells
inner join plans using (series, base_year)
inner join stages on plans.rate_steps >= stages.step
inner join children using (series, base_year, area)
