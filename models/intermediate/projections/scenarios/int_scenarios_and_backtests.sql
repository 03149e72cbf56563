-- Every projection to make: the scenarios, and a backtest of each method from each census that has a later one.
with faults as (
    select * from {{ ref('int_scenario_faults') }}
    union all by name
    select * from {{ ref('int_assumption_faults') }}
),

lines as (
    select
        source_file,
        source_line,
        '  ' || said(
            'scenarios.fault', json_object('file', source_file, 'line', source_line, 'words', said(fault, details))
        ) as line
    from faults
),

verdict as (
    select
        if(count(*) = 0, true, error(concat_ws(
            chr(10),
            said('scenarios.faults', json_object('count', count(*))),
            string_agg(line, chr(10) order by source_file, source_line, line)
        ))) as is_sound
    from lines
),

options as (
    select * from {{ ref('int_method_bases') }}
),

backtests as (
    select
        options.method,
        options.level,
        options.base_year,
        max(outcomes.base_year) as end_year,
        5 as step_years,
        if(options.needs_ages, least({{ setting('projection_open_age') }}, options.highest_open_age), null) as open_age,
        if(options.method = 'mtx', 'competing', null) as decrements
    from options
    inner join options as outcomes using (method, level)
    where
        options.missing is null and options.is_census and not options.uses_later_data and outcomes.is_census
        and outcomes.base_year - options.base_year in (5, 10, 15, 20, 25, 30)
    group by all
),

runs as (
    select * from {{ ref('int_scenarios') }}
    union all by name
    select * from backtests
    union all by name
    -- Never a row: it is here so that the verdict is read, even where there is nothing to run.
    select null as method from verdict
    where not is_sound
),

numbered as (
    select
        row_number() over (order by scenario is null, source_file, source_line, place, level, base_year)::integer
            as run,
        runs.* replace (coalesce(balance_migration, {{ balances_by_default() }}) as balance_migration),
        options.* exclude (method, level, base_year, missing),
        if(splits_change, 'ages', 'ratio') as births_from,
        needs_ages and areas <= {{ setting('projection_detail_up_to') }} as has_detail
    from runs
    left join options using (method, level, base_year)
)

select
    *,
    min(run) over same_rates as rates_run,
    max((end_year - base_year) // step_years) over same_rates as rate_steps
from numbered
window same_rates as (partition by method, level, base_year, step_years, open_age, decrements)
