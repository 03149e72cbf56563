-- Each cohort of the five years up to a count, by its age at the end: who entered it, and its survival.
{% set keys = 'open_age, area, year, sex, age_from' %}

with counts as (
    select * rename (open_age as highest_open_age, population as total) from {{ ref('int_chosen_counts') }}
    where is_wanted
),

-- A run reads its own level and those above, in its base year and before.
grids as (
    select
        open_age,
        year % 5 as phase,
        max(year) as last_year,
        max(depth) as greatest_depth,
        list(distinct level) as levels
    from {{ ref('int_rate_plans') }}
    inner join {{ ref('int_method_bases') }} using ({{ base_keys() }}, past_year)
    cross join unnest([base_year, past_year]) as years (year)
    where step_years = 5 and rates_source not in ('totals', 'given')
    group by all
),

wanted as (
    select
        open_age,
        area,
        year,
        coalesce(earlier_open_age >= open_age, false) as has_period,
        earlier_is_beside_census
    from counts
    inner join {{ ref('int_areas') }} using (level, area)
    inner join grids on year % 5 = phase and year <= last_year and open_age <= highest_open_age
    where depth <= greatest_depth or list_contains(levels, level)
),

population as (
    select
        open_age,
        area,
        year,
        sex,
        least(age_from, open_age) as age_from,
        has_period,
        sum(population) as population
    from {{ ref('int_chosen_counts_by_age') }}
    inner join wanted using (area, year)
    group by all
),

beside_censuses as (
    select
        open_age,
        area,
        year - 5 as year
    from wanted
    where earlier_is_beside_census
),

-- A register is compared with itself, also where the count chosen for five years before is a census.
earlier_counts as (
    select
        open_age,
        area,
        year + 5 as year,
        sex,
        age_from,
        population
    from population
    anti join beside_censuses using (area, year)
    union all
    select
        open_age,
        area,
        year + 5 as year,
        sex,
        (age_from // 5 * 5)::integer as age_from,
        population
    from {{ ref('int_population') }}
    inner join beside_censuses using (area, year)
    where kind = 'register' and by_age and nationality = 'total' and sex != 'total'
),

-- (1), (2): the last two groups enter the open one together.
aged as (
    select
        open_age,
        area,
        year,
        sex,
        least(age_from + 5, open_age) as age_from,
        sum(population) as earlier_population
    from earlier_counts
    group by all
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
    from grids)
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

-- (7), (8): a year's births, by that year's rates and by those of the next count.
yearly_births as (
    select
        open_age,
        population.area,
        fertility.year,
        any_value(male_share) as male_share,
        any_value(is_later) as is_later,
        sum(if(population.year = fertility.year, rate * population, 0)) as births,
        sum(if(population.year < fertility.year, rate * population, 0)) as births_of_earlier_women
    from population
    inner join fertility using (area, age_from)
    where sex = 'female' and fertility.year - population.year in (0, 5)
    group by open_age, population.area, fertility.year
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
    population.*,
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
        when population.age_from > 0 then earlier_population
        else births * if(population.sex = 'male', male_share, 1 - male_share)
    end as entering,
    women.women
from population
left join women using (open_age, area, year)
left join aged using ({{ keys }})
left join period_births using (open_age, area, year)
left join survival using ({{ keys }})
left join (select * replace (year + 5 as year) from survival) as earlier using ({{ keys }})
