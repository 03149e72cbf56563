-- The census has no usable ages, so there are totals alone.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'totals_only'
