with steps as (
    select
        *,
        end_year - age_from as born_to
    from {{ ref('int_net_migration_steps') }}
),

periods as (
    select
        schedule,
        unnest(steps) as step,
        unnest(by_forward[:-2]) as l_before,
        unnest(by_forward[2:]) as lx,
        unnest(by_closed[2:]) as closed_lx,
        unnest(by_average[2:]) as average_lx,
        unnest(by_central[:-2]) as central_lx
    from (
        select
            schedule,
            range(1, count(*) + 1) as steps,
            {{ survivorship('qx') }} as by_forward,
            {{ survivorship('closed_qx') }} as by_closed,
            {{ survivorship('average_qx') }} as by_average,
            {{ survivorship('central_qx') }} as by_central
        from steps
        group by schedule
    )
),

-- A real cohort is followed from its first step, through unbroken periods, until it takes a table's last step.
lives as (
    select
        series,
        born_to,
        schedule,
        step,
        age_from,
        qx,
        is_last,
        min(age_from) over by_age as first_age,
        first_age <= years and age_from = first_age + years * (count(*) over by_age - 1)
        and sum(is_last::integer) over by_age = is_last::integer as is_followed,
        -- Inoue's ratio starts at 10-14 and needs nothing younger.
        if(age_from - years >= 10 and age_to is not null, net_migrants, null) as later_migrants,
        max(if(age_from - years = 10, start_population, null)) over by_age as population_at_10,
        if(
            count(later_migrants) over by_age = (age_from - 10) / years,
            {{ ratio('sum(later_migrants) over by_age', 'population_at_10') }},
            null
        ) as inoue_ratio
    from steps
    window by_age as (partition by series, born_to order by age_from rows unbounded preceding)
),

cohorts as (
    select
        unnest(schedules) as schedule,
        born_to,
        unnest(by_cohort[:-2]) as cohort_l_before,
        unnest(by_cohort[2:]) as cohort_lx,
        cohort_is_finished
    from (
        select
            born_to,
            list_sort(list(schedule)) as schedules,
            {{ survivorship('qx') }} as by_cohort,
            bool_or(is_last) as cohort_is_finished
        from lives
        where is_followed
        group by series, born_to
    )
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
    l_before * qx as dx,
    lx,
    lx - 1 as cumulative_rate,
    closed_qx,
    closed_lx,
    central_mx,
    central_qx,
    central_lx * central_qx as central_dx,
    central_lx,
    if(age_to is null, null, born_to - years) as born_from,
    born_to,
    cohort_l_before * qx as cohort_dx,
    cohort_lx,
    cohort_lx - 1 as cohort_cumulative_rate,
    cohort_is_finished,
    inoue_ratio,
    average_qx,
    average_lx
from steps
inner join periods using (schedule, step)
left join cohorts using (schedule, born_to)
left join (
    select
        schedule,
        step,
        inoue_ratio
    from lives
    where inoue_ratio is not null
) using (schedule, step)
inner join {{ ref('areas') }} using (area)
order by schedule, step
