-- Each count from which a method is tried, with each later count that scores it.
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

-- A register or estimates are tried where a scenario starts from one: at whole steps before it.
phases as (
    select
        level,
        list(base_year % 5) as phases
    from scenarios
    inner join bases using ({{ base_keys() }})
    where step_years = 5 and not is_census
    group by all
),

-- In a series at other intervals, every count is tried. The first years of a yearly one have too short a past.
starts as (
    select bases.* from bases
    inner join methods using (method, step_years)
    left join phases using (level)
    where
        missing is null and not uses_later_data
        and (
            step_years = 1 or is_census
            or list_contains(phases.phases, base_year % 5)
            and (period_years < {{ shortest_past() }} and needs_earlier_ages) is not true
            or phases.phases is not null and period_years >= {{ shortest_past() }} and period_years != 5
        )
)

select
    method,
    step_years,
    level,
    starts.base_year,
    outcomes.base_year as year,
    (outcomes.base_year - starts.base_year) % step_years = 0 as ends_a_step
from starts
inner join bases as outcomes using (method, step_years, level)
where
    outcomes.base_year - starts.base_year between 1 and {{ longest_backtest() }}
    and if(starts.is_census, outcomes.is_census, starts.is_register = outcomes.is_register)
    and (ends_a_step or starts.is_census or outcomes.period_years != 5)
