-- An area's moves from or to an unknown place.
select
    'note' as severity,
    level as cause,
    area,
    year,
    max(in_from_unknown + out_to_unknown) as amount
from {{ ref('int_area_totals') }}
where in_from_unknown + out_to_unknown > 0
group by all
