-- The rates of the methods that hold those of the base year constant.
{{ config(materialized='view') }}

with runs as (
    select * from {{ ref('int_scenarios_and_backtests') }}
),

cells as (
    select
        base.*,
        runs.rates_from as method,
        runs.base_year,
        runs.open_age,
        runs.decrements,
        runs.needs_moves,
        -- Part of a country may take in more, or fewer, than it sends out.
        if(runs.covers_nation, base.in_migrants, base.out_migrants) as pooled_migrants
    from {{ ref('int_base_rates') }} as base
    inner join runs using (run)
    where not {{ pools_periods('runs.rates_from') }}
),

pools as (
    select
        run,
        sex,
        age_from,
        sum(pooled_migrants) as pool
    from cells
    where method = 'pool'
    group by all
),

-- At age 0, the cohort change ratio is children over women aged 15-49.
children as (
    select
        run,
        area,
        sum(cohort_change_ratio) as child_woman_ratio,
        sum(if(sex = 'male', cohort_change_ratio, 0)) as boy_woman_ratio
    from cells
    where method = 'ccr' and age_from = 0
    group by all
)

-- Hamilton and Perry's ratios.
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
union all by name
select
    run,
    0 as step,
    area,
    sex,
    age_from,
    population,
    survival_ratio,
    if(method = 'nmr', net_migration_rate, null) as net_migration_rate,
    fertility_rate,
    male_share,
    case when pool = 0 then 0 when needs_moves then cells.out_migration_rate end as out_migration_rate,
    {{ ratio('in_migrants', 'pool') }} as pool_share,
    stay_ratio,
    out_migration_probability
from cells
left join pools using (run, sex, age_from)
left join {{ ref('int_out_migration_tables') }} using (area, base_year, open_age, decrements, sex, age_from)
where method not in ('ccr', 'count')
union all by name
-- A count alone gives children per woman aged 20-44. Survival is imposed later.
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
    {{ setting('sex_ratio_at_birth') }} / (1 + {{ setting('sex_ratio_at_birth') }}) as male_share
from (select
    *,
    sex = 'female' and age_from between 20 and 44 as is_mother
from cells)
where method = 'count'
window by_area as (partition by run, area)
