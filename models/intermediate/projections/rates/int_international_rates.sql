-- Entries and exits in a step, for the plans with moves in and out: the mean of the five years to the base.
-- An area with none of its own takes its part of the nearest area above: entries by population, and exits at its rates.
with plans as (
    select * from {{ ref('int_rate_plans') }}
    where has_gross_moves and splits_change and rates_source != 'given'
),

recorded as (
    select * from {{ ref('int_international_moves') }}
    where nationality = 'total' and exists (
        select 1 from plans
        where year between plans.base_year - 4 and plans.base_year
    )
),

years as (
    select
        area as source_area,
        year,
        sex,
        age,
        entries.movers as entries,
        exits.movers as exits
    from ({{ movers_by_single_age('recorded', 'area, year', 'entries') }}) as entries
    inner join ({{ movers_by_single_age('recorded', 'area, year', 'exits') }}) as exits using (area, year, sex, age)
),

means as (
    select
        plans.run,
        plans.base_year,
        plans.step_years,
        plans.open_age,
        years.source_area,
        years.sex,
        years.age,
        avg(years.entries) as entries,
        avg(years.exits) as exits
    from plans
    inner join years on years.year between plans.base_year - 4 and plans.base_year
    group by all
),

by_cohort as (
    select
        run,
        source_area,
        sex,
        age_from,
        sum(entries * step_years / 2) as entries,
        sum(exits * step_years / 2) as exits
    from (select
        *,
        {{ groups_at_step_end('age') }} as age_from
    from means)
    group by all
),

-- The people of the source area may be more than those projected.
sources as (
    select
        plans.run,
        own.area,
        arg_min(above.area, ancestors.steps) as source_area,
        arg_min({{ ratio('own.population', 'above.population') }}, ancestors.steps) as share
    from plans
    inner join {{ ref('int_chosen_counts') }} as own on plans.level = own.level and plans.base_year = own.year
    inner join {{ ref('int_area_ancestors') }} as ancestors on own.area = ancestors.area
    inner join {{ ref('int_chosen_counts') }} as above on ancestors.ancestor = above.area and own.year = above.year
    semi join by_cohort on plans.run = by_cohort.run and above.area = by_cohort.source_area
    group by all
)

select
    run,
    area,
    sex,
    age_from,
    source_area,
    -- Those who enter meet half a step's risk of dying.
    by_cohort.entries * sources.share * sqrt(base.survival_ratio) as arrivals,
    -least(coalesce({{ ratio(
        'by_cohort.exits * sum(sources.share) over same_source', 'sum(base.cohort) over same_source'
    ) }}, 0), 1) as abroad_rate
from {{ ref('int_base_rates') }} as base
inner join sources using (run, area)
inner join by_cohort using (run, source_area, sex, age_from)
window same_source as (partition by run, source_area, sex, age_from)
