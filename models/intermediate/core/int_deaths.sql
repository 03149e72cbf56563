-- Deaths in calendar years at every level, as totals and by age at death.
with detail as (
    select
        *,
        (birth_year is not null)::integer + (birth_month is not null)::integer as cohort_detail
    from {{ ref('stg_deaths') }}
),

-- A count for all birth cohorts stands beside its parts, and is never added to them.
over_cohorts as (
    select
        area,
        year,
        month,
        nationality,
        sex,
        age,
        age_from,
        age_to,
        {{ strict_sum('value') }} as value
    from detail
    group by area, year, month, nationality, sex, age, age_from, age_to, cohort_detail
    qualify cohort_detail = min(cohort_detail) over (partition by area, year, month, nationality, sex, age)
),

completed as ({{ complete_events('over_cohorts', 'area, year, nationality, sex') }})

select * rename (value as deaths) from completed
