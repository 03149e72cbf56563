-- One row for each matrix: its number in the flow tables, and its keys.
select
    matrix,
    level,
    {{ migration_keys() }},
    bool_or(is_extract and is_for_totals) as is_extract,
    bool_or(is_for_ages and not is_extract) as has_ages
from {{ ref('int_flow_sources') }}
group by all
