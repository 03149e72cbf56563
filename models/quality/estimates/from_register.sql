-- Foreigners' net inflow came from the register of foreign residents.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'from_register'
