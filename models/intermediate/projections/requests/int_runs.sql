-- Every projection to make. A faulty scenario is left out: it stops the build in int_scenario_verdict.
{% set what_sets_rates %}
    method, step_years, level, base_year, rates, open_age, decrements, mother_ages,
    rates_source, mover, imposes_survival, has_components
{% endset %}

with requests as (
    select * from {{ ref('int_scenario_requests') }}
    anti join {{ ref('int_scenario_faults') }} using (scenario)
    union all by name
    select * from {{ ref('int_backtest_requests') }}
    union all by name
    select * from {{ ref('int_leader_requests') }}
),

numbered as (
    select
        row_number() over (
            order by
                list_position(['scenario', 'backtest', 'vision'], purpose) asc, purpose asc, source_file asc,
                source_line asc, step_years desc, method asc, level asc, base_year asc, known_until asc, scenario asc
        )::integer as run,
        purpose,
        scenario,
        {{ what_sets_rates }},
        known_until,
        end_year,
        balance_migration,
        if(follows is null, null, followed_as) as followed_as
    from requests
)

select
    *,
    min(run) over (partition by {{ what_sets_rates }}) as rates_run
from numbered
