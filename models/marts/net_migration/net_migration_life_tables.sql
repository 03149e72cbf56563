{% set same_cohort = 'area, nationality, sex, survival_source, years, born_to' %}

with steps as (
    select
        *,
        end_year - age_from as born_to
    from {{ ref('int_net_migration_steps') }}
),

periods as (
    select
        schedule,
        {%- for rate in ['qx', 'closed_qx', 'central_qx'] %}
            list_prepend(1, survivors(list({{ rate }} order by step))) as by_{{ rate }}{{ ',' if not loop.last }}
        {%- endfor %}
    from steps
    group by schedule
),

-- A real cohort is followed from its first step, through unbroken periods, until it takes a table's last step.
followed as (
    select
        *,
        row_number() over by_age as cohort_step,
        min(age_from) over by_age as first_age,
        first_age <= years and age_from = first_age + years * (cohort_step - 1)
        and count(*) filter (where is_last) over by_age = is_last::integer as is_followed,
        -- Inoue's ratio starts at 10-14 and needs nothing younger.
        if(age_from - years >= 10, net_migrants, null) as later_migrants,
        max(if(age_from - years = 10 and age_to is not null, start_population, null)) over by_age as population_at_10,
        if(
            count(later_migrants) over by_age = (age_from - 10) / years and age_to is not null,
            {{ ratio('sum(later_migrants) over by_age', 'population_at_10') }},
            null
        ) as inoue_ratio
    from steps
    window by_age as (partition by {{ same_cohort }} order by age_from)
),

cohorts as (
    select
        {{ same_cohort }},
        list_prepend(1, survivors(list(qx order by cohort_step))) as by_cohort
    from followed
    where is_followed
    group by all
),

survivorship as (
    select
        *,
        by_qx[step + 1] as lx,
        by_central_qx[step] as central_lx,
        by_cohort[cohort_step + 1] as cohort_lx
    from followed
    inner join periods using (schedule)
    left join cohorts using ({{ same_cohort }})
)

select
    level,
    area,
    area_name,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    age_from,
    age_to,
    qx,
    by_qx[step] * qx as dx,
    lx,
    lx - 1 as cumulative_rate,
    closed_qx,
    by_closed_qx[step + 1] as closed_lx,
    central_mx,
    central_qx,
    central_lx * central_qx as central_dx,
    central_lx,
    if(age_to is null, null, born_to - years) as born_from,
    born_to,
    if(is_followed, by_cohort[cohort_step] * qx, null) as cohort_dx,
    cohort_lx,
    cohort_lx - 1 as cohort_cumulative_rate,
    if(is_followed, bool_or(is_followed and is_last) over (partition by {{ same_cohort }}), null)
        as cohort_is_finished,
    inoue_ratio
from survivorship
inner join {{ ref('areas') }} using (area)
order by {{ period_keys() }}, survival_source, age_from
