-- How many years' worth of uncertainty the later counts leave at each step's end: in an area, and in the whole that
-- was projected. A register or an estimate drifts from the census, so a year of theirs leaves a quarter.
with runs as (
    select
        runs.*,
        outsets.outset,
        leaders.leader is not null as is_led,
        unnest(range(runs.step_years, runs.end_year - runs.base_year + 1, runs.step_years))::integer as horizon_years
    from {{ ref('int_runs') }} as runs
    inner join {{ ref('int_outsets') }} as outsets on runs.run = outsets.run
    left join {{ ref('int_leaders') }} as leaders on runs.run = leaders.run
    where runs.purpose in ('scenario', 'backtest')
),

settled as (
    select
        outset,
        area,
        horizon_years,
        sum(known_share * if(is_exact, 1, 0.75)) as settled_years
    from {{ ref('int_later_growth') }}
    inner join (select distinct
        outset,
        horizon_years
    from runs) using (outset)
    where years <= horizon_years
    group by all
),

members as (
    select
        run,
        outset,
        is_led,
        horizon_years,
        area,
        population + 1 as weight,
        coalesce(settled_years, 0) as settled_years
    from runs
    inner join (select * rename (year as base_year) from {{ ref('int_chosen_counts') }}) using (level, base_year)
    left join settled using (outset, area, horizon_years)
    where outset in (select settled.outset from settled)
),

sums as (
    select
        run,
        outset,
        is_led,
        horizon_years,
        area_level,
        summed_area as area,
        weighted_avg(settled_years, weight) as of_parts
    from members
    inner join ({{ sums_of_areas() }}) using (area)
    group by all
),

-- A run that is held to the levels above knows what they know.
known as (
    select
        *,
        greatest(of_parts, if(is_led, settled_years, null)) as years_known
    from sums
    left join settled using (outset, area, horizon_years)
)

select
    run,
    area_level,
    area,
    horizon_years,
    greatest(round(horizon_years - years_known, 6), 0) as local_years,
    greatest(round(horizon_years - greatest(years_known, max(if(
        area = {{ nation() }}, years_known, null
    )) over (partition by run, horizon_years)), 6), 0) as shared_years
from known
