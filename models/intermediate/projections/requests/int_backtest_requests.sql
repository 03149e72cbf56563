-- A backtest of each method, from each count that has a later one to score it by.
with lengths as (
    select
        method,
        step_years,
        level,
        base_year,
        max(ceil((year - base_year) / step_years))::integer as steps
    from {{ ref('int_backtest_horizons') }}
    group by all
)

select
    'backtest' as purpose,
    {{ base_keys() }},
    base_year + step_years * lengths.steps as end_year,
    if(methods.needs_ages, least({{ setting('projection_open_age') }}, bases.highest_open_age), null) as open_age,
    {{ balances_by_default() }} as balance_migration,
    if(methods.mover = 'once_a_step' and bases.rates_source = 'schedules', 'competing', null) as decrements,
    bases.rates_source,
    methods.mover,
    false as imposes_survival,
    bases.splits_change as has_components
from lengths
inner join {{ ref('int_method_bases') }} as bases using (method, step_years, level, base_year)
inner join {{ ref('int_methods') }} as methods using (method, step_years)
