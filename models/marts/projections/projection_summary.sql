with runs as (
    select * from {{ ref('int_scenarios') }}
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
        whole - first_value(whole) over (partition by run order by year) as whole_growth,
        first_value(whole) over (partition by run order by year) as whole_population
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

-- No backtest has an assumption or someone else's control, so such a scenario takes the width of its baseline.
baselines as (
    select
        runs.run,
        runs.uses_later_data,
        coalesce(requests.follows, requests.control, requests.births_control) is null
        and requests.balance_migration = {{ balances_by_default() }}
        and coalesce(requests.decrements, '') != 'independent'
        and scenario not in (select scenario from {{ ref('int_scenario_assumptions') }}) as is_as_backtested
    from runs
    inner join {{ ref('int_methods') }} using (method, step_years)
    inner join {{ ref('int_scenario_requests') }} as requests using (scenario)
),

scales as (
    select
        runs.run,
        scales.area_level as level,
        scales.* exclude (method, step_years, level, area_level, base_year, is_census)
    from {{ ref('int_interval_scales') }} as scales
    inner join runs using (method, step_years, level, base_year)
),

coverage as (
    select
        run,
        area_level as level,
        horizon_years,
        {{ per_cent('sum(outcomes_covered)', 'sum(outcomes)') }} as past_coverage
    from (
        select * rename (base_year as past_base_year, is_census as past_is_census)
        from {{ ref('int_interval_coverage') }}
    )
    inner join runs using (method, step_years, level)
    where {{ is_known_error() }}
    group by all
),

with_intervals as (
    select
        since_base.*,
        past_errors,
        longest_horizon,
        {{ longest_backtest() }} as longest,
        year - base_year as horizon_years,
        case
            when year = base_year then 'base_year'
            when baselines.uses_later_data then 'later_data'
            when rates != '' then 'given'
            when population = 0 then 'nobody'
            when horizon_years > longest then 'too_far'
            when is_borrowed is null then 'little_history'
        end as obstacle,
        if(obstacle is null, {{ half_width() }}, null) as half_width,
        case
            when obstacle is not null then null
            when not is_as_backtested then 'baseline'
            when is_borrowed then 'borrowed'
            else 'own'
        end as interval_source,
        case
            when obstacle is not null then 'no_interval.' || obstacle
            when not is_as_backtested then if(is_borrowed, 'interval.borrowed_baseline', 'interval.baseline')
            when is_borrowed then 'interval.borrowed'
            when horizon_years > longest_horizon then 'interval.extended'
        end as note
    from since_base
    inner join wholes using (run, year)
    left join scales using (run, level)
    inner join runs using (run)
    inner join baselines using (run)
),

needed_notes as (
    select
        run,
        note,
        json_object('tried', max(longest_horizon), 'longest', max(longest), 'errors', {{ fewest_errors() }}) as details
    from with_intervals
    where note is not null
    group by run, note
),

-- A block takes the caveat of its areas' oldest life table.
caveats as (
    select
        run,
        area,
        caveat,
        caveat_ja
    from {{ ref('int_mortality_caveats') }}
    union all
    select
        run,
        block as area,
        caveat,
        caveat_ja
    from {{ ref('int_mortality_caveats') }}
    inner join {{ ref('int_block_members') }} using (area)
    anti join (select area as block from areas) using (block)
    qualify row_number() over (partition by run, block order by table_year asc nulls first, kind asc) = 1
),

notes as (
    select
        run,
        note,
        say(note, details) as words
    from needed_notes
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
    if(half_width is null, null, past_errors)::integer as interval_errors,
    if(interval_source != 'baseline', past_coverage, null) as interval_coverage,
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
    notes.words.ja as interval_note_ja,
    interval_source,
    caveats.caveat,
    caveats.caveat_ja
from with_intervals
left join caveats using (run, area)
left join notes using (run, note)
left join coverage using (run, level, horizon_years)
inner join runs using (run)
inner join wholes using (run, year)
order by run, with_intervals.level, area, year
