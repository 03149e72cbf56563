-- A period with no life table for the area or any above it.
select
    'note' as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_cohorts') }}
anti join {{ ref('int_life_table_survival') }} using (pair)
group by area, start_year, end_year
