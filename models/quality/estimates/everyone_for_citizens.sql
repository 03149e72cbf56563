-- Everyone's count stood for the citizens'.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'everyone_for_citizens'
