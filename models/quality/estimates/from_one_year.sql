-- One calendar year stood for both of an estimate year's.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'from_one_year'
