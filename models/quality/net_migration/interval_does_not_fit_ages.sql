-- Two censuses whose age groups do not follow the same cohorts.
select
    'warning' as severity,
    area,
    start_year,
    end_year as year,
    end_year - start_year as amount,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_census_pairs') }}
anti join {{ ref('int_cohorts') }} using (pair)
group by area, start_year, end_year
