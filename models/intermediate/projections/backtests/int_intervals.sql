-- The 80% interval of each published total, or why it has none.
with runs as (
    select * from {{ ref('int_scenarios') }}
),

totals as (
    select
        totals.*,
        times.pace,
        totals.year - runs.base_year as horizon_years,
        coalesce(open_years.local_years, totals.year - runs.base_year) as local_years,
        coalesce(open_years.shared_years, totals.year - runs.base_year) as shared_years
    from {{ ref('int_projected_totals') }} as totals
    inner join runs on totals.run = runs.run
    inner join
        {{ ref('int_unsettled_times') }} as times
        on runs.level = times.level and runs.base_year = times.base_year
    left join {{ ref('int_open_years') }} as open_years
        on
            totals.run = open_years.run and totals.level = open_years.area_level and totals.area = open_years.area
            and totals.year - runs.base_year = open_years.horizon_years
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
        where later_years = 0
    )
    inner join runs using (method, step_years, level)
    where {{ is_known_error() }}
    group by all
),

with_intervals as (
    select
        totals.*,
        past_errors,
        longest_horizon,
        {{ longest_backtest() }} as longest,
        case
            when year = base_year then 'base_year'
            when baselines.uses_later_data then 'later_data'
            when rates != '' then 'given'
            when population = 0 then 'nobody'
            when local_years = 0 then 'counted'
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
    from totals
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

notes as (
    select
        run,
        note,
        say(note, details) as words
    from needed_notes
)

select
    run,
    level,
    area,
    year,
    half_width,
    if(half_width is null, null, past_errors)::integer as interval_errors,
    if(interval_source != 'baseline', past_coverage, null) as interval_coverage,
    interval_source,
    notes.words['en'] as interval_note,
    notes.words['ja'] as interval_note_ja
from with_intervals
left join notes using (run, note)
left join coverage using (run, level, horizon_years)
