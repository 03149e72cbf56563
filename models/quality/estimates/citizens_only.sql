-- The citizens' count stood for everyone's.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'citizens_only'
