-- An area with moves, and no population to take their rates over.
select
    'note' as severity,
    concat_ws(' ', level, nationality) as cause,
    area,
    year,
    nationality
from {{ ref('int_area_totals') }}
where population is null
group by all
