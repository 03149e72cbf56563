-- Calendar years were apportioned to the estimate year.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'apportioned'
