-- Flows of only a few origins or destinations.
select distinct
    'note' as severity,
    year,
    level
from {{ ref('int_flow_matrices') }}
where is_extract
