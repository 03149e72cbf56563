-- Every projection to make: the scenarios, the vision's, and a backtest of each method from each count that has a
-- later one. Only the first have a `scenario`.
with options as (
    select * from {{ ref('int_method_bases') }}
),

-- A faulty one stops the build in int_scenario_verdict.
scenarios as (
    select * from {{ ref('int_scenarios') }}
    anti join {{ ref('int_scenario_faults') }} using (scenario)
),

-- Registers and estimates are tried at whole steps before a scenario that starts from one.
phases as (
    select
        level,
        base_year % 5 as phase
    from scenarios
    inner join options using ({{ base_keys() }})
    where step_years = 5 and not is_census
),

backtests as (
    select
        options.method,
        options.level,
        options.base_year,
        max(outcomes.base_year) as end_year,
        options.step_years,
        options.rates,
        'backtest' as purpose,
        if(options.needs_ages, least({{ setting('projection_open_age') }}, options.highest_open_age), null) as open_age,
        if(options.method = 'mtx', 'competing', null) as decrements
    from options
    inner join options as outcomes using (method, level, step_years)
    where
        options.missing is null and not options.uses_later_data and options.method != 'given'
        and outcomes.base_year - options.base_year between 1 and {{ longest_backtest() }}
        and (outcomes.base_year - options.base_year) % step_years = 0
        and (options.method != 'damped' or 'damped' in (select scenarios.method from scenarios))
        and case
            when step_years = 1 then options.is_register = outcomes.is_register and options.method != 'closed'
            when options.is_census then outcomes.is_census
            else
                options.from_register = outcomes.from_register
                and (options.level, options.base_year % 5) in (select (level, phase) from phases)
        end
    group by all
),

runs as (
    select * from scenarios
    union all by name
    select * from backtests
),

numbered as (
    select
        row_number() over (
            order by
                list_position(['scenario', 'backtest', 'vision'], purpose),
                source_file asc,
                source_line asc,
                step_years desc,
                place asc, level asc, base_year asc, runs.scenario asc
        )::integer as run,
        runs.scenario as request,
        runs.* replace (
            if(purpose = 'scenario', runs.scenario, null) as scenario,
            coalesce(balance_migration, {{ balances_by_default() }}) as balance_migration,
            coalesce(rates_from, method) as rates_from,
            coalesce(imposes_survival, false) as imposes_survival,
            coalesce(has_components, splits_change) as has_components
        ),
        options.* exclude ({{ base_keys() }}, missing, births_from, has_mortality, has_schedules),
        coalesce(
            options.births_from,
            if(
                runs.rates_from = 'closed' or splits_change and runs.rates_from is distinct from 'count',
                'ages',
                'ratio'
            )
        ) as births_from,
        needs_ages and areas * 5 / step_years <= {{ setting('projection_detail_up_to') }} as has_detail
    from runs
    left join options using ({{ base_keys() }})
)

select
    *,
    min(run) over same_rates as rates_run,
    max((end_year - base_year) // step_years) over same_rates as rate_steps,
    -- The yearly counts that it reads, closed at its open age.
    if(is_register is null, null, dense_rank() over (order by level, is_register, open_age))::integer as series,
    -- A yearly backtest keeps five-year groups, cut also at the ages of primary school.
    if(purpose = 'backtest' and step_years = 1, list_sort(range(0, open_age + 1, 5) || [6, 12]), null) as kept_ages
from numbered
window same_rates as (
    partition by
        rates_from, level, base_year, step_years, open_age, decrements, rates, imposes_survival,
        if(method = 'given', [mother_ages_from, mother_ages_to], null)
)
