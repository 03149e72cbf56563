-- An area with moves, and no population to take their rates over.
select
    'note' as severity,
    if(bool_or(sex = 'total'), 'at_all', 'by_sex') as variant,
    concat_ws(' ', level, nationality, variant) as cause,
    area,
    year,
    nationality
from {{ ref('int_area_totals') }}
where population is null
group by level, area, year, nationality
