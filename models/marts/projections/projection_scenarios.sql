with runs as (
    select * from {{ ref('int_scenarios_and_backtests') }}
    where scenario is not null
),

assumed as (
    select
        scenario,
        count(*) as assumptions
    from {{ ref('int_scenario_assumptions') }}
    group by all
)

select
    scenario,
    description,
    method,
    level,
    base_year,
    end_year,
    open_age,
    areas,
    covers_nation,
    row_number() over (order by assumptions is not null, method != 'recommended', run) = 1 as is_headline,
    is_default,
    coalesce(assumptions, 0)::integer as assumptions,
    control,
    control_level,
    births_control,
    balance_migration,
    decrements,
    moves_year,
    uses_later_data,
    step_years,
    nullif(rates, '') as rates,
    if(method = 'given' and births_from = 'ratio', mother_ages_from || '-' || mother_ages_to, null) as mother_ages,
    follows
from runs
left join assumed using (scenario)
order by run
