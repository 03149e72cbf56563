-- Each area's yearly backtests beside the later counts of the same series.
with runs as (
    select * from {{ ref('int_backtests') }}
    where step_years = 1
),

groups as (
    select distinct
        series,
        unnest(range(open_age + 1)) as age,
        kept_ages
    from runs
),

grouped as (
    select
        series,
        area,
        year,
        sex,
        group_from,
        sum(population) as population
    from {{ ref('int_yearly_cohorts') }}
    inner join (
        select
            series,
            age as age_from,
            list_max(list_filter(kept_ages, lambda first: first <= age)) as group_from
        from groups
    ) using (series, age_from)
    group by all
),

counted as (
    select
        series,
        area,
        year,
        list(population order by sex, group_from) as actual_ages,
        sum(population) as actual,
        sum(if(group_from between 6 and 11, population, 0)) as actual_6_11
    from grouped
    group by all
),

projected as (
    select
        run,
        area,
        year,
        any_value(if(sex = 'female', population, null)) || any_value(if(sex = 'male', population, null))
            as projected_ages,
        list_sum(projected_ages) as projected,
        sum(list_sum(population[list_position(kept_ages, 6):list_position(kept_ages, 12) - 1])) as projected_6_11
    from {{ ref('int_backtest_steps') }}
    inner join runs using (run)
    group by run, area, year
)

select
    runs.method,
    false as is_reference,
    runs.level,
    runs.base_year,
    projected.year - runs.base_year as horizon_years,
    projected.area,
    bases.actual as base_population,
    projected.projected,
    counted.actual,
    if(projected.projected > 0 and counted.actual > 0, {{ dissimilarity(
        'projected_ages', 'projected.projected', 'counted.actual_ages', 'counted.actual'
    ) }}, null) as age_structure_error,
    projected.projected_6_11,
    counted.actual_6_11
from projected
inner join runs on projected.run = runs.run
inner join counted on runs.series = counted.series and projected.area = counted.area and projected.year = counted.year
inner join
    counted as bases
    on runs.series = bases.series and projected.area = bases.area and runs.base_year = bases.year
