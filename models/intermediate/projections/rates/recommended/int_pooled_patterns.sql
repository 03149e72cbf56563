-- What the areas of a run of `recommended` have in common: their pooled change by sex and age, and its trends.
{% set constants = recommended() %}

with runs as (
    {{ plans_with('pooled') }}
),

periods as (
    select * from {{ ref('int_recent_periods') }}
),

base as (
    select * from {{ ref('int_base_rates') }}
),

pooled as (
    {{ pooled_change(
        '(select * from periods where is_period)', 'run, steps_back, years_back, base_has_schedules, starts_with_schedules'
    ) }}
),

patterns as (
    select
        run,
        sex,
        age_from,
        base_has_schedules as has_schedules,
        list(pooled_ratio order by steps_back) as pooled_ratios,
        max(years_back) / 5 as ratio_steps,
        arg_min(change, steps_back) as latest_change,
        -- With schedules at one end of a period alone, a change in them looks like migration.
        coalesce(
            avg(if(starts_with_schedules, pooled_ratio, null)), if(age_from = 0, 1, arg_min(pooled_ratio, steps_back))
        ) - 1 as net_rate
    from pooled
    group by run, sex, age_from, base_has_schedules
),

trend_starts as (
    select
        run,
        max(steps_back) as steps_back
    from periods
    where has_schedules and base_has_schedules and (steps_back <= 1 or years_back <= {{ constants.years_back }})
    group by run
),

-- The base population's deaths and births, at its own rates and at the earlier ones.
events as (
    select
        run,
        sex,
        age_from,
        greatest((years_back + base_year - past_year) / step_years, 1) as steps,
        sum(base.cohort * {{ hazard('base.survival_ratio') }}) as deaths,
        sum(base.cohort * {{ hazard('earlier.survival_ratio') }}) as earlier_deaths,
        sum(base.population * base.fertility_rate) as births,
        sum(base.population * earlier.fertility_rate) as earlier_births
    from periods as earlier
    inner join trend_starts using (run, steps_back)
    inner join runs using (run)
    inner join base using (run, area, sex, age_from)
    where earlier.is_counted
    group by all
),

vital_trends as (
    select
        run,
        sex,
        age_from,
        {{ trend('deaths', 'earlier_deaths', 'steps') }} as mortality_trend,
        {{ trend('sum(births) over whole', 'sum(earlier_births) over whole', 'steps') }} as fertility_trend,
        sum(deaths) over whole as all_deaths,
        sum(births) over whole as all_births
    from events
    window whole as (partition by run)
),

-- Without schedules, the cohorts from 60 on shrink mostly by death.
ratio_trends as (
    select
        *,
        if(age_from >= 60, {{ trend(
            hazard('pooled_ratios[1]'), hazard('pooled_ratios[-1]'), 'greatest(ratio_steps, 1)'
        ) }}, 0) as ratio_trend
    from patterns
)

select
    run,
    sex,
    age_from,
    has_schedules,
    pooled_ratios,
    -- Below 60 a ratio is mostly migration, which comes and goes.
    pooled_ratios[1] + if(age_from < 60, 1 - latest_ratio_weight, 0) * (list_avg(pooled_ratios) - pooled_ratios[1])
        as pooled_ratio,
    -- What the areas together gain in the open group is the error of (13), not migration.
    if(has_schedules and age_from < open_age, net_rate, 0) as pooled_net_rate,
    if(has_schedules and age_from = open_age, 1 + net_rate, null) as open_group_factor,
    least(0, coalesce(
        mortality_trend * {{ beyond_chance('all_deaths') }},
        ratio_trend * trend_kept * {{ beyond_chance('latest_change') }}
    )) as mortality_trend,
    coalesce(fertility_trend * trend_kept * {{ beyond_chance('all_births') }}, 0) as fertility_trend
from ratio_trends
inner join runs using (run)
left join vital_trends using (run, sex, age_from)
