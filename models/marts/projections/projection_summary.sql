with runs as (
    select * from {{ ref('int_scenarios_and_backtests') }}
    where scenario is not null
),

areas as (
    select * from {{ ref('areas') }}
),

by_area as (
    select
        run,
        areas.level,
        area,
        area_name,
        block,
        year,
        sum(total) as population,
        sum(if(age_from < 15 and needs_ages, total, null)) as under_15,
        sum(if(age_from >= 65, total, null)) as aged_65_up,
        sum(if(age_from >= 75, total, null)) as aged_75_up,
        sum(if(age_from between 20 and 39, female, null)) as women_20_39
    from {{ ref('int_projected_population') }}
    inner join runs using (run)
    inner join areas using (area)
    group by all
),

-- A block is given only where all its areas are.
by_block as (
    select
        run,
        'block' as level,
        block as area,
        block_name as area_name,
        year,
        sum(population) as population,
        sum(under_15) as under_15,
        sum(aged_65_up) as aged_65_up,
        sum(aged_75_up) as aged_75_up,
        sum(women_20_39) as women_20_39
    from by_area
    inner join {{ ref('int_block_members') }} using (area, block)
    group by run, block, block_name, year, members
    having count(*) = members
),

wholes as (
    select
        run,
        year,
        sum(population) as whole,
        whole - first_value(whole) over (partition by run order by year) as whole_growth
    from by_area
    semi join runs using (run, level)
    group by run, year
),

since_base as (
    select
        *,
        first_value(population) over by_year as base_population,
        first_value(women_20_39) over by_year as base_women_20_39
    from (
        select * from by_area
        union all by name
        select * from by_block
    )
    window by_year as (partition by run, level, area order by year)
),

-- A backtest says nothing of the error of an assumption, or of someone else's control.
as_backtested as (
    select
        run,
        method != 'given' and follows is null and control is null and births_control is null
        and not uses_later_data
        and balance_migration = {{ balances_by_default() }} and coalesce(decrements, '') != 'independent'
        and scenario not in (select scenario from {{ ref('int_scenario_assumptions') }}) as is_as_backtested
    from runs
),

intervals as (
    select
        runs.run,
        area_level as level,
        base_year + horizon_years as year,
        size_class,
        half_width,
        past_errors
    from {{ ref('int_interval_widths') }}
    inner join runs using (method, step_years, level, base_year)
    inner join as_backtested using (run)
    where is_as_backtested
),

coverage as (
    select
        run,
        area_level as level,
        runs.base_year + horizon_years as year,
        {{ per_cent('sum(outcomes_covered)', 'sum(outcomes)') }} as past_coverage
    from {{ ref('int_interval_widths') }} as past
    inner join runs using (method, step_years, level)
    where past.base_year + horizon_years <= runs.base_year
    group by run, area_level, runs.base_year, horizon_years
),

placed as (
    select
        *,
        if(population > 0, {{ size_class('base_population') }}, null) as size_class
    from since_base
),

with_intervals as (
    select
        placed.*,
        half_width,
        past_errors,
        year - base_year as horizon_years,
        case
            when half_width is not null then null
            when year = base_year then 'base_year'
            when not is_as_backtested then 'not_backtested'
            when population = 0 then 'nobody'
            when horizon_years > {{ longest_backtest() }} then 'too_far'
            else 'little_history'
        end as reason,
        {{ longest_backtest() }} as longest
    from placed
    left join intervals using (run, level, year, size_class)
    inner join runs using (run)
    inner join as_backtested using (run)
),

notes as (
    select
        run,
        horizon_years,
        reason,
        say(
            'no_interval.' || reason,
            json_object('years', horizon_years, 'longest', longest, 'errors', {{ fewest_errors() }})
        ) as words
    from (select distinct
        run,
        horizon_years,
        reason,
        longest
    from with_intervals
    where reason is not null)
)

select
    scenario,
    method,
    with_intervals.level,
    area,
    area_name,
    base_year,
    year,
    population,
    population * exp(-half_width) as lower_80,
    population * exp(half_width) as upper_80,
    past_errors::integer as interval_errors,
    if(half_width is null, null, past_coverage) as interval_coverage,
    notes.words.en as interval_note,
    {{ per_cent('population', 'whole') }} as population_share,
    population - base_population as growth,
    {{ per_cent('growth', 'base_population') }} as growth_rate,
    {{ per_cent('growth', 'if(abs(whole_growth) < 0.5, 0, whole_growth)') }} as share_of_growth,
    {{ per_cent('under_15', 'population') }} as share_under_15,
    {{ per_cent('aged_65_up', 'population') }} as share_65_up,
    {{ per_cent('aged_75_up', 'population') }} as share_75_up,
    {{ per_cent('under_15 + aged_65_up', 'round(population - under_15 - aged_65_up, 9)') }} as dependency_ratio,
    {{ per_cent('aged_65_up', 'round(population - under_15 - aged_65_up, 9)') }} as old_age_dependency_ratio,
    women_20_39,
    {{ per_cent('women_20_39 - base_women_20_39', 'base_women_20_39') }} as women_20_39_change,
    notes.words.ja as interval_note_ja
from with_intervals
left join notes using (run, horizon_years, reason)
left join coverage using (run, level, year)
inner join runs using (run)
inner join wholes using (run, year)
order by run, with_intervals.level, area, year
