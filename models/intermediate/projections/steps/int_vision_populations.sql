-- Each area's variants. Each of the smallest areas meets the simulations' targets itself, so a larger area's paths are
-- the sums of its parts', wherever their pattern 1 adds up to its own for as long as IPSS gives it.
with recursive baselines as (
    select * from {{ ref('int_vision_baselines') }}
),

own as materialized (
    select
        steps.area,
        requests.variant,
        steps.year,
        sum(list_sum(steps.population)) as population,
        sum(list_sum(steps.population[1:3])) as under_15,
        sum(if(requests.open_age >= 65, list_sum(steps.population[14:]), null)) as aged_65_up,
        sum(if(steps.sex = 'female', list_sum(steps.population[5:8]), 0)) as women_20_39,
        sum(steps.total_fertility_rate) as total_fertility_rate
    from {{ ref('int_cohort_steps') }} as steps
    inner join {{ ref('int_runs') }} as runs on steps.run = runs.run
    inner join {{ ref('int_scenario_requests') }} as requests on runs.scenario = requests.scenario
    inner join baselines on requests.followed_as = baselines.followed_as and steps.area = baselines.area
    group by all
),

parts as (
    select
        areas.parent as area,
        own.year,
        sum(own.population) as population
    from own
    inner join {{ ref('int_areas') }} as areas on own.area = areas.area
    where own.variant = 'pattern_1'
    group by all
),

sums as (
    select area from own
    inner join baselines using (area)
    left join parts using (area, year)
    where variant = 'pattern_1'
    group by area
    having bool_and(parts.population is not null and (
        year > coalesce(listed_until, base_year) or {{ are_same_people('parts.population', 'own.population') }}
    ))
),

members as (
    select
        area,
        area as part
    from baselines
    union all
    select
        members.area,
        areas.area as part
    from members
    inner join sums on members.part = sums.area
    inner join {{ ref('int_areas') }} as areas on sums.area = areas.parent
),

summed as (
    select
        members.area,
        own.variant,
        own.year,
        sum(own.population) as population,
        sum(own.under_15) as under_15,
        {{ strict_sum('own.aged_65_up') }} as aged_65_up,
        sum(own.women_20_39) as women_20_39
    from members
    inner join own on members.part = own.area
    where members.part not in (select sums.area from sums)
    group by all
)

select
    summed.*,
    own.total_fertility_rate
from summed
inner join own using (area, variant, year)
window by_area as (partition by area)
-- An area that stays empty has its base alone.
qualify max(summed.population) over by_area > 0 or year = min(year) over by_area
