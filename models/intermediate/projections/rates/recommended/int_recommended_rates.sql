-- Pooled rates at the base and in each step. docs/recommended.md has the rules.
{{ config(materialized='view') }}

{% set constants = recommended() %}

with plans as (
    {{ plans_with('pooled') }}
),

patterns as (
    select * from {{ ref('int_pooled_patterns') }}
),

base as (
    select
        rates.* replace (coalesce(rates.parent, '') as parent),
        patterns.* exclude (run, sex, age_from),
        sex = 'female' and age_from between 20 and 44 as is_mother
    from {{ ref('int_base_rates') }} as rates
    inner join patterns using (run, sex, age_from)
),

families as (
    select
        run,
        area,
        parent,
        sum(if(age_from = 0, population, 0)) as children,
        sum(if(age_from = 0 and sex = 'male', population, 0)) as boys,
        coalesce({{ ratio('children', 'sum(if(is_mother, population, 0))') }}, 0) as child_woman_ratio,
        {{ ratio('sum(boys) over (partition by run)', 'sum(children) over (partition by run)') }} as share_of_boys
    from base
    group by run, area, parent
),

-- Without schedules, children under five follow the women aged 20-44.
own_fertility as (
    select
        run,
        area,
        parent,
        sex,
        age_from,
        population,
        children,
        prior_for_age as prior_persons,
        case
            when has_schedules then fertility_rate * coalesce(pooling_factor, 1)
            when is_mother then child_woman_ratio
            else 0
        end as own,
        coalesce({{ ratio('sum(own * population) over siblings', 'sum(population) over siblings') }}, 0) as above
    from base
    inner join families using (run, area, parent)
    inner join plans using (run)
    left join {{ ref('int_pooled_births') }} using (run, area)
    where sex = 'female' and age_from between 15 and 49
    window siblings as (partition by run, parent, age_from)
),

-- The weight is the children that the parent's rates would give, since a count of none is evidence too.
fertility_weights as (
    select
        run,
        area,
        sum(above * population) as births,
        births * coalesce({{ ratio('sum(children) over siblings', 'sum(births) over siblings') }}, 0) as expected,
        expected / (expected + prior_persons) as weight
    from own_fertility
    group by run, area, parent, children, prior_persons
    window siblings as (partition by run, parent)
),

fertility as (
    select
        run,
        area,
        sex,
        age_from,
        above + (own - above) * weight as shrunk_fertility
    from own_fertility
    inner join fertility_weights using (run, area)
),

-- Schedules date from half a step before the first step's middle, and ratios from a whole step.
steps as (
    select
        run,
        step,
        pattern_kept,
        outlook_weight,
        list_avg(list_transform(drift_persistences, lambda share: pow(share, step))) as drift_left,
        {{ steps_gone('if(has_schedules, 0.5, 1)', constants.mortality_persistence) }} as mortality_steps,
        {{ steps_gone('if(has_schedules, 0.5, 1)', constants.fertility_persistence) }} as fertility_steps
    from (select
        *,
        unnest(range(rate_steps + 1))::integer as step
    from plans)
    inner join (select distinct
        run,
        has_schedules
    from patterns) using (run)
)

{{ rate_columns() }}
union all by name
select
    run,
    step,
    area,
    sex,
    age_from,
    if(step = 0, base.population, null) as population,
    pow(if(has_schedules, survival_ratio, pooled_ratio), exp(mortality_trend * mortality_steps)) as survival_ratio,
    open_group_factor,
    (1 + pooled_net_rate) * greatest(1 + case
        when step = 0 then deviation
        else {{ lasting_deviation() }} + outlook_weight * mobility * coalesce(gain_per_move, 0)
    end, 0) - 1 as net_migration_rate,
    pooled_net_rate,
    coalesce(shrunk_fertility, 0) * exp(fertility_trend * fertility_steps) as fertility_rate,
    if(has_schedules, male_share, share_of_boys) as male_share
from base
inner join families using (run, area)
inner join {{ ref('int_area_deviations') }} using (run, area, sex, age_from)
left join fertility using (run, area, sex, age_from)
inner join steps using (run)
left join {{ ref('int_area_outlooks') }} using (run, step, area)
