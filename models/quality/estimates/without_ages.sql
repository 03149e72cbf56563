-- A minor component had no ages.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'without_ages'
