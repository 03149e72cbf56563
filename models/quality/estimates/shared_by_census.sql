-- A national count was shared among the areas.
select
    'note' as severity,
    component as cause,
    *
from {{ ref('int_assumption_spans') }}
where assumption = 'shared_by_census'
