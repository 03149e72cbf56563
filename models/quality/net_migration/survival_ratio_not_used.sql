-- Published survival ratios that fit no cohort.
select
    'warning' as severity,
    area,
    start_year,
    end_year as year,
    {{ listing('age_from') }} as ages,
    {{ listing('nationality') }} as nationalities,
    {{ listing('sex') }} as sexes
from {{ ref('stg_survival_ratios') }}
anti join (
    select * exclude (area) rename (survival_from as area) from {{ ref('int_published_cohorts') }}
) using (area, start_year, end_year, nationality, sex, age_from)
group by area, start_year, end_year
