-- A component's age groups were split evenly over single ages.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'groups_split'
