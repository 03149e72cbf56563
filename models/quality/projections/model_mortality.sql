-- A scenario that needs to tell deaths from moves, and has no life table to do so.
select distinct
    'note' as severity,
    runs.base_year as year,
    runs.scenario
from {{ ref('int_scenarios') }} as runs
inner join {{ ref('int_imposed_survival') }} as imposed on runs.rates_run = imposed.run
where imposed.is_model
