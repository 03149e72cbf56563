-- The projections of the levels above that scenarios and backtests are held to, up to the highest. None is published.
{% set request = 'purpose, method, step_years, level, base_year, known_until' %}

with recursive leading_bases as (
    select * from {{ ref('int_leading_bases') }}
),

requests as (
    select * from {{ ref('int_scenario_requests') }}
    anti join {{ ref('int_scenario_faults') }} using (scenario)
    where purpose = 'scenario'
    union all by name
    select * from {{ ref('int_backtest_requests') }}
),

chains as (
    select
        {{ request }},
        end_year,
        false as is_leader
    from requests
    where is_led
    union
    select
        purpose,
        method,
        step_years,
        leading_level as level,
        leading_base_year as base_year,
        known_until,
        end_year,
        true as is_leader
    from chains
    inner join leading_bases using (method, step_years, level, base_year)
    where starts_today = (known_until = {{ every_year() }})
),

leaders as (
    select
        {{ request }},
        max(end_year) as end_year
    from chains
    where is_leader and end_year > base_year
    group by all
)

select
    leaders.purpose || '_leader' as purpose,
    {{ base_keys() }},
    leaders.known_until,
    leaders.end_year,
    least({{ setting('projection_open_age') }}, bases.highest_open_age) as open_age,
    {{ balances_by_default() }} as balance_migration,
    bases.rates_source,
    methods.mover,
    methods.is_led,
    false as imposes_survival,
    bases.splits_change as has_components
from leaders
inner join {{ ref('int_method_bases') }} as bases using (method, step_years, level, base_year)
inner join {{ ref('int_methods') }} as methods using (method, step_years)
