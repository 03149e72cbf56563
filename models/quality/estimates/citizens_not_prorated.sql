-- The census has citizens but no foreigners, so unknown nationality could not be shared.
select
    'warning' as severity,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'citizens_not_prorated'
