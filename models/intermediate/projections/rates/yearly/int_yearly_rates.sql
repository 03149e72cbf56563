-- The rates of the methods that step yearly from counts. docs/yearly-projections.md describes their rules.
{{ config(materialized='view') }}

with runs as (
    select * from {{ ref('int_scenarios_and_backtests') }}
    where run = rates_run and series is not null
),

cells as not materialized (
    select * from {{ ref('int_yearly_deviations') }}
),

-- An area's drift, and its difference in children per woman, fade in three stages.
stages as (
    select
        run,
        step,
        drift_left,
        births_left
    from runs
    inner join (values (0, 0.7, 1), (3, 0.5, 0.8), (6, 0.3, 0.5)) as stages (step, drift_left, births_left)
        on step = 0 or method = 'recommended' and step <= rate_steps
),

children as (
    select
        series,
        base_year,
        area,
        sum(own_ratio) as own_children,
        sum(pooled_ratio) as pooled_children,
        avg(deviation) as child_deviation
    from cells
    where age_from = 0
    group by all
),

fertility as (
    select
        area,
        year as base_year,
        unnest(range(age_from, age_from + 5))::integer as age_from,
        rate
    from {{ ref('int_fertility_schedules') }}
    semi join (
        select base_year as year from runs
        where method = 'closed'
    ) using (year)
)

select
    run,
    step::integer as step,
    area,
    sex,
    age_from,
    if(step = 0, population, null) as population,
    case
        when method = 'closed' then null
        when age_from = 0 then 1
        when method = 'ccr' then own_ratio
        else pooled_ratio
    end as survival_ratio,
    if(method = 'recommended' and age_from > 0, greatest(deviation - (1 - drift_left) * drift, -1), null)
        as net_migration_rate,
    case
        when sex = 'male' then 0
        when method = 'closed' then rate
        when age_from not between 20 and 44 then 0
        when method = 'ccr' then own_children
        else pooled_children * greatest(1 + births_left * child_deviation, 0)
    end as fertility_rate,
    {{ setting('sex_ratio_at_birth') }} / (1 + {{ setting('sex_ratio_at_birth') }}) as male_share
from cells
inner join runs using (series, base_year)
inner join stages using (run)
inner join children using (series, base_year, area)
left join fertility using (area, base_year, age_from)
