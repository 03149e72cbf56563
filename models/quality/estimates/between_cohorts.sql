-- Age at the event was split between two cohorts.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'between_cohorts'
