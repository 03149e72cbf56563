-- A table of its own, so that a change to another kind of assumption does not rebuild the rates.
select distinct scenario
from {{ ref('stg_scenario_assumptions') }}
where change = 'extrapolate'
