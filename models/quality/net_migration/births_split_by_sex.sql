-- A period whose births are given for both sexes together.
select
    'note' as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_cohorts') }}
where births_split_by_sex and start_population is not null
group by area, start_year, end_year
