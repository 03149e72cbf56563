-- Life-table survival that comes from an area above.
select
    'note' as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_life_table_survival') }}
where is_borrowed
group by area, start_year, end_year
