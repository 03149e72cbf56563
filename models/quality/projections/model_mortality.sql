-- A scenario that needs to tell deaths from moves, and has no life table to do so.
select distinct
    'note' as severity,
    runs.base_year as year,
    runs.scenario
from {{ ref('int_scenarios_and_backtests') }} as runs
inner join {{ ref('int_imposed_survival') }} as imposed on runs.rates_run = imposed.run
where runs.scenario is not null and imposed.is_model
