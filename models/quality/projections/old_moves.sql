-- A scenario moves people as they moved ten or more years before its base.
select
    if({{ may_be_quoted() }}, 'warning', 'note') as severity,
    scenario as cause,
    base_year as year,
    base_year - moves_year as amount,
    scenario,
    moves_year
from {{ ref('projection_scenarios') }}
where amount >= 10
