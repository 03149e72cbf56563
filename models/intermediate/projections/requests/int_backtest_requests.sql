-- A backtest of each method, from each count that has a later one to score it by.
with bases as (
    select * from {{ ref('int_method_bases') }}
),

scenarios as (
    select * from {{ ref('int_scenario_requests') }}
    anti join {{ ref('int_scenario_faults') }} using (scenario)
),

methods as (
    select * from {{ ref('int_methods') }}
    where backtested = 'always' or backtested = 'if_named' and method in (select scenarios.method from scenarios)
),

-- Registers and estimates are tried at whole steps before a scenario that starts from one.
phases as (
    select
        level,
        base_year % 5 as phase
    from scenarios
    inner join bases using ({{ base_keys() }})
    where step_years = 5 and not is_census
),

starts as (
    select * from bases
    where
        missing is null and not uses_later_data
        and (step_years = 1 or is_census or (level, base_year % 5) in (select (level, phase) from phases))
),

last_outcomes as (
    select
        method,
        step_years,
        level,
        starts.base_year,
        max(outcomes.base_year) as end_year
    from starts
    inner join bases as outcomes using (method, step_years, level)
    where
        outcomes.base_year - starts.base_year between 1 and {{ longest_backtest() }}
        and (outcomes.base_year - starts.base_year) % step_years = 0
        and if(starts.is_census, outcomes.is_census, starts.is_register = outcomes.is_register)
    group by all
)

select
    'backtest' as purpose,
    {{ base_keys() }},
    last_outcomes.end_year,
    if(needs_ages, least({{ setting('projection_open_age') }}, starts.highest_open_age), null) as open_age,
    {{ balances_by_default() }} as balance_migration,
    if(methods.mover = 'once_a_step', 'competing', null) as decrements,
    methods.rates_source,
    methods.mover,
    false as imposes_survival,
    starts.splits_change as has_components
from starts
inner join last_outcomes using (method, step_years, level, base_year)
inner join methods using (method, step_years)
