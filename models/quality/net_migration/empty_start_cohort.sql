-- A cohort that starts with nobody has net migrants, but no rate.
select
    'note' as severity,
    area,
    start_year,
    end_year as year,
    area as cause,
    {{ listing('age_from') }} as ages,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('int_cohorts') }}
where start_population = 0
group by area, start_year, end_year
