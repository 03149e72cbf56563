-- The areas within a parent were scaled to their own totals alone.
select distinct
    'note' as severity,
    'scaled' as cause,
    parent as area,
    year
from {{ ref('int_estimate_fits') }}
where status = 'converged' and not has_parent_ages
