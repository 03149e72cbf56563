-- Each area's projected population beside a later count, for backtests and reference projections alike.
{% set keys = 'method, is_reference, base_year, later_years, open_age, area, year' %}

with runs as (
    select
        *,
        false as is_reference
    from {{ ref('int_backtests') }}
    where step_years = 5
),

counts as (
    select * exclude (open_age) from {{ ref('int_chosen_counts') }}
),

censuses as (
    select * from counts
    where kind = 'census'
),

-- A reference starts from its first year, unless it says otherwise.
reference_runs as (
    select
        name,
        name as method,
        true as is_reference,
        coalesce(max(base_year), min(year)) as base_year,
        0 as later_years,
        least({{ setting('projection_open_age') }}, coalesce(max(age_from) // 5 * 5, 0)) as open_age
    from {{ ref('stg_reference_projections') }}
    group by name
),

reference_cells as (
    select * from {{ ref('int_reference_projections') }}
    inner join reference_runs using (name)
    semi join censuses using (area, year)
    where year > base_year
),

reference_ages as (
    select
        {{ keys }},
        sex,
        list(population order by age_group) as population
    from (
        select
            {{ keys }},
            sex,
            least(age_from // 5 * 5, open_age) as age_group,
            {{ strict_sum('population') }} as population
        from reference_cells
        where by_age and sex != 'total'
        group by {{ keys }}, sex, age_group
    )
    group by {{ keys }}, sex
    having count(population) = open_age // 5 + 1
),

by_age as (
    select
        {{ keys }},
        flatten(list(population order by sex)) as projected_ages
    from (
        select {{ keys }}, sex, steps.population
        from {{ ref('int_backtest_steps') }} as steps
        inner join runs using (run)
        union all
        select * from reference_ages
    )
    group by all
    having count(*) = 2
),

at_steps as (
    select {{ keys }}, list_sum(projected_ages) as projected from by_age
    where not is_reference
    union all
    select {{ keys }}, baselines.population from {{ ref('int_total_steps') }} as baselines
    inner join runs using (run)
    where year > base_year
    union all
    select {{ keys }}, population from reference_cells
    where not by_age and sex = 'total' and population is not null
),

step_ends as (
    select
        *,
        lag(projected) over (partition by method, base_year, later_years, area order by year) as step_before
    from at_steps
    where not is_reference
),

-- A count that falls within a step is scored against the straight line between its two ends, and not by age.
totals as (
    select * from at_steps
    union all
    select
        steps.method,
        steps.is_reference,
        steps.base_year,
        steps.later_years,
        steps.open_age,
        steps.area,
        horizons.year,
        projected + (coalesce(step_before, bases.population) - projected) * (steps.year - horizons.year) / 5
            as projected
    from step_ends as steps
    inner join counts as bases on steps.area = bases.area and steps.base_year = bases.year
    inner join {{ ref('int_backtest_horizons') }} as horizons
        on steps.method = horizons.method and bases.level = horizons.level and steps.base_year = horizons.base_year
    where not horizons.ends_a_step and horizons.year between steps.year - 4 and steps.year and later_years = 0
),

counted_ages as (
    select
        open_age,
        area,
        year,
        list(population order by sex, age_group) as actual_ages
    from (
        select
            open_age,
            area,
            year,
            sex,
            least(age_from, open_age) as age_group,
            sum(population) as population
        from {{ ref('int_chosen_counts_by_age') }}
        inner join (select distinct
            open_age,
            year
        from by_age) using (year)
        where open_age <= last_group
        group by all
    )
    group by all
),

age_errors as (
    select
        {{ keys }},
        {{ dissimilarity('projected_ages', 'projected', 'actual_ages', 'actual') }} as age_structure_error
    from (select
        *,
        list_sum(projected_ages) as projected
    from by_age)
    inner join (select
        *,
        list_sum(actual_ages) as actual
    from counted_ages) using (open_age, area, year)
    where projected > 0 and actual > 0
)

select
    totals.method,
    totals.is_reference,
    outcomes.level,
    totals.base_year,
    totals.later_years,
    totals.year - totals.base_year as horizon_years,
    totals.area,
    bases.population as base_population,
    projected,
    outcomes.population as actual,
    age_structure_error
from totals
inner join counts as outcomes using (area, year)
left join age_errors using ({{ keys }})
left join counts as bases on totals.area = bases.area and totals.base_year = bases.year
-- A register counts other people than a census does, and an estimate is no test of a census.
where if(
    totals.is_reference or bases.kind = 'census',
    outcomes.kind = 'census',
    (bases.kind = 'register') = (outcomes.kind = 'register')
)
