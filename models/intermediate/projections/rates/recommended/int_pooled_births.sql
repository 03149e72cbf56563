-- How an area's births in the five years to the base compare with what its base year's fertility would give.
-- One year of a small town's births is mostly chance, so `recommended` multiplies its rates by `pooling_factor`.
with runs as (
    select * from ({{ plans_with('pooled') }})
    where splits_change and prior_events > 0
),

births as (
    select * from {{ ref('int_credible_births') }}
),

at_base_rates as (
    select
        runs.run,
        runs.base_year,
        runs.prior_events,
        base.area,
        sum(base.fertility_rate * base.population) as base_births,
        sum(base.fertility_rate * coalesce(earlier.population, base.population)) as earlier_births
    from {{ ref('int_base_rates') }} as base
    inner join runs on base.run = runs.run
    left join {{ ref('int_observed_rates') }} as earlier
        on
            runs.open_age = earlier.open_age and runs.base_year = earlier.year + 5
            and base.area = earlier.area and base.sex = earlier.sex and base.age_from = earlier.age_from
    where base.fertility_rate > 0
    group by all
),

years as (
    select
        run,
        area,
        year,
        prior_events,
        events as recorded,
        base_births + (earlier_births - base_births) * (base_year - year) / 5 as expected
    from at_base_rates
    inner join births using (area)
    where year between base_year - 4 and base_year and events is not null and expected > 0
),

-- What all the areas shared in a year is a change in fertility, and is not pooled away.
year_effects as (
    select
        run,
        year,
        1 + (sum(recorded) / sum(expected) - 1) * {{ beyond_chance('sum(recorded)') }} as year_effect
    from years
    group by run, year, prior_events
)

select
    run,
    area,
    1 + (sum(recorded) / sum(expected * year_effect) - 1) * (1 - {{ beyond_chance('avg(recorded)') }}) as pooling_factor
from years
inner join year_effects using (run, year)
group by run, area, prior_events
