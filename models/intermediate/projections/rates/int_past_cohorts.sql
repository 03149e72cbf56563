-- Each cohort of the five years up to a count, by its age at the end: who entered it, and its survival.
-- Where the count before is not five years earlier, the cohorts have been evened to five years.
{% set keys = 'open_age, area, year, sex, age_from' %}

with wanted as (
    select * from {{ ref('int_rate_counts') }}
),

population as (
    select
        open_age,
        area,
        year,
        sex,
        least(age_from, open_age) as age_from,
        earlier_year,
        has_period,
        sum(population) as population
    from {{ ref('int_chosen_counts_by_age') }}
    inner join wanted using (area, year)
    group by all
),

aged as (
    select
        wanted.open_age,
        wanted.area,
        wanted.year,
        earlier.sex,
        least(earlier.age_from // 5 * 5 + 5, wanted.open_age)::integer as age_from,  -- (1), (2)
        sum(earlier.population) as earlier_population
    from wanted
    inner join {{ ref('int_population') }} as earlier
        on wanted.area = earlier.area and wanted.earlier_year = earlier.year and wanted.earlier_kind = earlier.kind
    where
        wanted.has_period and wanted.year - wanted.earlier_year = 5
        and earlier.by_age and earlier.nationality = 'total' and earlier.sex != 'total'
    group by all
    union all
    select
        open_age,
        area,
        year,
        sex,
        (5 * generate_subscripts(entering, 1))::integer as age_from,
        unnest(entering) as earlier_population
    from {{ ref('int_evened_cohorts') }}
),

table_survival as (
    select
        open_age,
        life_table,
        age_from,
        {{ step_survival(5) }} as survival_ratio
    from {{ ref('int_scaled_life_tables') }}
    cross join (select distinct
        open_age,
        unnest(range(0, open_age + 1, 5))::integer as age_from
    from wanted)
),

survival as (
    select
        table_survival.open_age,
        sources.area,
        sources.year,
        sources.sex,
        table_survival.age_from,
        sources.anchor,
        sources.is_later,
        table_survival.survival_ratio
    from {{ ref('int_mortality_sources') }} as sources
    inner join table_survival using (life_table)
    where not sources.is_model
),

fertility as (
    select * from {{ ref('int_fertility_schedules') }}
),

women as (
    select
        open_age,
        area,
        year,
        sum(population) as women
    from population
    where sex = 'female' and age_from between 15 and 45
    group by all
),

-- (7), (8): a year's births, to the women of the count and to those of five years before.
yearly_births as (
    select
        population.open_age,
        population.area,
        population.year,
        any_value(fertility.male_share) as male_share,
        any_value(fertility.is_later) as is_later,
        sum(fertility.rate * population.population) as births,
        coalesce(sum(fertility.rate * aged.earlier_population), 0) as births_of_earlier_women
    from population
    inner join fertility using (area, year, age_from)
    left join (select * replace (age_from - 5 as age_from) from aged) as aged using ({{ keys }})
    where population.sex = 'female'
    group by all
),

recorded_births as (
    {{ events_in_period('(' ~ yearly_events('int_births', 'births') ~ ')') }}
),

-- The births of the past period: as recorded, else by (9).
period_births as (
    select
        ending.open_age,
        ending.area,
        ending.year,
        ending.male_share,
        coalesce(
            recorded_births.events,
            2.5 * (if(not starting.is_later, starting.births, ending.births_of_earlier_women) + ending.births)
        ) as births
    from yearly_births as ending
    left join recorded_births using (area, year)
    left join yearly_births as starting
        on ending.open_age = starting.open_age and ending.area = starting.area and ending.year = starting.year + 5
)

select
    population.* exclude (earlier_year),
    survival.survival_ratio,
    survival.is_later as mortality_is_later,
    -- The mean of the two counts' ratios, unless they come from different areas' tables.
    if(
        earlier.anchor = survival.anchor and not earlier.is_later,
        (earlier.survival_ratio + survival.survival_ratio) / 2,
        survival.survival_ratio
    ) as period_survival_ratio,
    case
        when not has_period then null
        when population.age_from > 0 then coalesce(earlier_population, 0)
        else births * if(population.sex = 'male', male_share, 1 - male_share)
    end as entering,
    women.women
from population
left join women using (open_age, area, year)
left join aged using ({{ keys }})
left join period_births using (open_age, area, year)
left join survival using ({{ keys }})
left join (select * rename (year as earlier_year) from survival) as earlier
    using (open_age, area, earlier_year, sex, age_from)
