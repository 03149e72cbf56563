-- A period whose youngest cohort has no births to start from.
select
    'note' as severity,
    area,
    start_year,
    end_year as year,
    '' as cause,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_cohorts') }}
where age_from < years and start_population is null
group by area, start_year, end_year
