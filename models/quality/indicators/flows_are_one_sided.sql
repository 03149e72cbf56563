-- Flows with `other` as an origin and never as a destination, or the reverse.
select distinct
    'note' as severity,
    if(has_all_arrivals, 'arrivals', 'departures') as variant,
    year,
    level
from {{ ref('int_flow_matrices') }}
where not is_extract and not (has_all_arrivals and has_all_departures)
