-- A scenario that needs to tell deaths from moves, and has no life table to do so.
select distinct
    'note' as severity,
    scenarios.base_year as year,
    scenarios.scenario
from {{ ref('int_scenarios') }} as scenarios
inner join {{ ref('int_mortality_caveats') }} as caveats using (run)
where caveats.kind = 'model'
