-- Flows to `other:Q` and from `other:P` that were taken as the same moves.
select distinct
    'note' as severity,
    level as cause,
    year,
    level
from {{ ref('int_flow_sources') }}
semi join {{ ref('int_repeated_flows') }} using (part)
