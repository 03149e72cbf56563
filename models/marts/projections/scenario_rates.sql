with runs as (
    select
        scenarios.*,
        plans.births_from,
        plans.has_components
    from {{ ref('int_scenarios') }} as scenarios
    inner join {{ ref('int_rate_plans') }} as plans on scenarios.rates_run = plans.run
),

rates as (
    select * from {{ ref('int_projection_rates') }}
),

-- The base year's rates serve the first step, unless that has its own.
spans as (
    select
        runs.scenario,
        runs.rates_run,
        runs.level,
        runs.step_years,
        runs.open_age,
        runs.births_from,
        runs.has_components,
        steps.step,
        runs.base_year + runs.step_years * greatest(steps.step - 1, 0) as start_year,
        least(lead(start_year) over (partition by runs.run order by steps.step), runs.end_year) as last_year
    from runs
    inner join (select distinct
        run,
        step
    from rates) as steps on runs.rates_run = steps.run
    qualify start_year < last_year
)

select
    spans.scenario,
    spans.level,
    rates.area,
    areas.area_name,
    spans.start_year::integer as start_year,
    spans.last_year::integer as end_year,
    rates.nationality,
    rates.sex,
    rates.age_from,
    {{ group_end() }} as age_to,
    if(has_components, least(survival_ratio * coalesce(open_group_factor, 1), 1), null) as survival_ratio,
    if(has_components, net_migration_rate, null) as net_migration_rate,
    if(has_components or age_from = 0, null, survival_ratio * (1 + coalesce(net_migration_rate, 0)))
        as cohort_change_ratio,
    if(births_from = 'ratio', null, fertility_rate) as fertility_rate,
    if(births_from = 'ratio', fertility_rate, null) as child_woman_ratio,
    {{ ratio('male_share', '1 - male_share') }} as sex_ratio_at_birth,
    rates.out_migration_rate,
    rates.arrivals,
    rates.naturalisation_rate,
    rates.citizen_birth_share,
    rates.pool_share,
    rates.stay_ratio,
    rates.out_migration_probability,
    rates.abroad_rate
from rates
inner join spans on rates.run = spans.rates_run and rates.step = spans.step
inner join {{ ref('areas') }} as areas on rates.area = areas.area
