-- The rates that each count yields, for each cohort by its age at the end of a step. Fertility and moves are by age.
{% set keys = 'open_age, area, year, sex, age_from' %}

with cohorts as (
    select * from {{ ref('int_past_cohorts') }}
),

own_rates as (
    select
        *,
        entering * period_survival_ratio as closed_population,
        {{ ratio('population - closed_population', 'closed_population') }} as net_rate,  -- (15)
        {{ ratio('population', 'if(age_from = 0, women, entering)') }} as change_ratio
    from cohorts
),

-- A cohort with no past, or with nobody in it, takes the rate of the nearest area above, else that of its level.
borrowed as (
    select
        gaps.open_age,
        gaps.area,
        gaps.year,
        gaps.sex,
        gaps.age_from,
        arg_min(above.net_rate, steps) as net_rate_above,
        arg_min(above.change_ratio, steps) as change_ratio_above
    from own_rates as gaps
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area)
    inner join own_rates as above using (open_age, year, sex, age_from)
    where above.area = ancestors.ancestor and gaps.net_rate + gaps.change_ratio is null
    group by all
),

pooled as (
    select
        open_age,
        level,
        year,
        sex,
        age_from,
        weighted_avg(net_rate, closed_population) as level_net_rate,
        weighted_avg(change_ratio, if(age_from = 0, women, entering)) as level_change_ratio
    from own_rates
    inner join {{ ref('int_areas') }} using (area)
    group by all
),

fertility as (
    select * from {{ ref('int_fertility_schedules') }}
),

sex_ratios as (
    select distinct
        area,
        year,
        male_share,
        is_later as fertility_is_later
    from fertility
),

moves as (
    select
        open_age,
        area,
        base_year as year,
        sex,
        least(age_from, open_age) as age_from,
        arg_min(rate, age_from) as out_migration_rate,
        sum(in_migrants) as in_migrants,
        sum(out_migrants) as out_migrants
    from {{ ref('int_out_migration_rates') }}
    cross join (select distinct open_age from cohorts)
    group by all
)

select
    {{ keys }},
    coalesce(not (mortality_is_later or fertility_is_later), false) as has_schedules,
    population,
    entering,
    closed_population,
    survival_ratio,
    if(survival_ratio is null, null, coalesce(net_rate, net_rate_above, level_net_rate, 0)) as net_migration_rate,
    coalesce(change_ratio, change_ratio_above, level_change_ratio, 0) as cohort_change_ratio,
    has_period,
    fertility_rate,
    male_share,
    out_migration_rate,
    in_migrants,
    out_migrants
from own_rates
inner join {{ ref('int_areas') }} using (area)
inner join pooled using (open_age, level, year, sex, age_from)
left join borrowed using ({{ keys }})
left join sex_ratios using (area, year)
left join (select
    area,
    year,
    'female' as sex,
    age_from,
    rate as fertility_rate
from fertility)
    using (area, year, sex, age_from)
left join moves using ({{ keys }})
