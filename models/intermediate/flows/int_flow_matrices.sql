-- One row for each matrix: its number in the flow tables, and its keys.
select
    matrix,
    level,
    {{ migration_keys() }},
    bool_or(is_extract and is_for_totals) as is_extract,
    bool_or(is_for_ages and not is_extract) as has_ages,
    -- Moves from `other` were departures from somewhere. A table that has none to `other` leaves those out.
    bool_or(hides_origins and is_for_totals and is_first_choice) as has_other_origins,
    bool_or(hides_destinations and is_for_totals and is_first_choice) as has_other_destinations,
    has_other_origins or not has_other_destinations as has_all_arrivals,
    has_other_destinations or not has_other_origins as has_all_departures
from {{ ref('int_flow_sources') }}
group by all
