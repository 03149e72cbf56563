with steps as (
    select
        *,
        end_year - start_year as years,
        cohort_is_finished is not null as is_followed
    from {{ ref('net_migration_life_tables') }}
    where cohort_is_finished is not null or inoue_ratio is not null
),

cohorts as (
    select
        area,
        born_to - years as born_from,
        born_to,
        nationality,
        sex,
        survival_source,
        bool_or(is_followed and age_from = 0) as from_birth,
        max(age_from) filter (where is_followed) as last_age,
        coalesce(bool_or(cohort_is_finished), false) as is_finished,
        arg_max_null(cohort_lx, age_from) filter (where is_followed) as l_last,
        arg_min_null(cohort_lx, age_from) filter (where is_followed and age_from >= 20) as l_20,
        arg_max(inoue_ratio, age_from) as last_inoue_ratio,
        max(age_from) filter (where inoue_ratio is not null) as inoue_last_age
    from steps
    group by area, born_to, years, nationality, sex, survival_source
)

select
    level,
    area,
    area_name,
    born_from,
    born_to,
    nationality,
    sex,
    survival_source,
    from_birth,
    last_age,
    is_finished,
    l_last - 1 as cumulative_rate,
    l_20 - 1 as cumulative_rate_to_20,
    l_last - l_20 as cumulative_rate_after_20,
    last_inoue_ratio as inoue_ratio,
    inoue_last_age
from cohorts
inner join {{ ref('areas') }} using (area)
order by area, born_to, born_from, nationality, sex, survival_source
