-- A backtest of each method, from each count that has a later one to score it by. The preferred method is also tried
-- as it would have run one to four years on, where those years have counts.
with lengths as (
    select
        method,
        step_years,
        level,
        base_year,
        max(ceil((year - base_year) / step_years))::integer as steps
    from {{ ref('int_backtest_horizons') }}
    group by all
),

counted_years as (
    select distinct
        level,
        year
    from {{ ref('int_count_candidates') }}
),

backtests as (
    select
        lengths.*,
        base_year as known_until
    from lengths
    union all
    select
        lengths.* replace (least(lengths.steps, 2) as steps),
        counted_years.year as known_until
    from lengths
    inner join counted_years on lengths.level = counted_years.level
    where
        lengths.method = {{ preferred_method() }}
        and counted_years.year - lengths.base_year between 1 and lengths.step_years - 1
)

select
    'backtest' as purpose,
    {{ base_keys() }},
    backtests.known_until,
    base_year + step_years * backtests.steps as end_year,
    if(methods.needs_ages, least({{ setting('projection_open_age') }}, bases.highest_open_age), null) as open_age,
    {{ balances_by_default() }} as balance_migration,
    if(methods.mover = 'once_a_step' and bases.rates_source = 'schedules', 'competing', null) as decrements,
    bases.rates_source,
    methods.mover,
    methods.is_led,
    false as imposes_survival,
    bases.splits_change as has_components
from backtests
inner join {{ ref('int_method_bases') }} as bases using (method, step_years, level, base_year)
inner join {{ ref('int_methods') }} as methods using (method, step_years)
