-- A cohort that one of its two censuses does not count.
select
    'warning' as severity,
    area,
    start_year,
    end_year as year,
    {{ listing('age_from') }} as ages,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_cohorts') }}
where end_population is null or start_population is null and age_from >= years
group by area, start_year, end_year
