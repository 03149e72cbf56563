-- Each scenario's population by age, for its own areas and for the larger ones that they make up.
with runs as (
    select * from {{ ref('int_scenarios') }}
),

side_by_side as (
    select
        run,
        area,
        year,
        step_years,
        any_value(if(sex = 'male', population, null)) as males,
        any_value(if(sex = 'female', population, null)) as females
    from {{ ref('int_cohort_steps') }}
    inner join runs using (run)
    group by all
),

own as (
    select
        *,
        male + female as total
    from (
        select
            run,
            area,
            year,
            {{ ages_of('males') }} as age_from,
            unnest(males) as male,
            unnest(females) as female
        from side_by_side
    )
    union all by name
    select
        run,
        area,
        year,
        0 as age_from,
        population as total
    from {{ ref('int_total_steps') }}
    semi join runs using (run)
),

larger_areas as (
    select
        run,
        area,
        ancestor
    from {{ ref('int_scenario_areas') }}
    inner join runs using (scenario)
    where area != ancestor
)

select * from own
union all
select
    run,
    ancestor as area,
    year,
    age_from,
    sum(male) as male,
    sum(female) as female,
    sum(total) as total
from own
inner join larger_areas using (run, area)
group by all
