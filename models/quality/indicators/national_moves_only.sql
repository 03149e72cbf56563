-- A year whose national indicators come from the country's own count of moves.
select distinct
    'note' as severity,
    'country' as cause,
    area,
    year
from {{ ref('int_national_moves') }}
where is_needed and is_internal
