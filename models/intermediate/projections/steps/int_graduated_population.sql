-- Single ages in every year, for the bands that cut through a scenario's five-year groups.
with runs as (
    select
        run,
        base_year,
        open_age,
        min(bands.age_from) as youngest,
        max(bands.age_to) as oldest
    from {{ ref('int_band_rates') }} as bands
    inner join {{ ref('int_scenarios') }} using (run)
    where is_graduated and fits
    group by all
),

-- A cohort passes five more ages on either side, whose groups need their neighbours.
age_groups as (
    select
        run,
        area,
        year,
        unnest(['male', 'female']) as sex,
        age_from,
        {{ group_end(width=5) }} as age_to,
        unnest([male, female]) as population
    from {{ ref('int_projected_population') }}
    inner join runs using (run)
    semi join (
        select * from {{ ref('int_scenario_areas') }}
        inner join {{ ref('int_scenarios') }} using (scenario)
    ) using (run, area)
    where age_from between youngest - 15 and oldest + 15
),

at_steps as (
    select
        run,
        area,
        year,
        sex,
        min(age) as first_age,
        list(persons order by age) as persons
    from ({{ graduated('age_groups', 'run, area, year, sex') }})
    group by all
),

between_steps as (
    select
        *,
        unnest(range(if(later is null, 1, 5)))::integer as years
    from (
        select
            *,
            lead(persons) over (partition by run, area, sex order by year) as later
        from at_steps
    )
),

-- Each cohort runs in a straight line to the next step. Children born since have only that end, and the ages next to
-- the open group run to the same age.
cohorts as (
    select
        run,
        area,
        year + years as year,
        sex,
        ages.age::integer as age_from,
        ages.age + 5 - years < open_age as is_followed,
        later[ages.age - first_age + 1 + if(is_followed, 5 - years, 0)] as at_end,
        if(ages.age < years, at_end, persons[ages.age - first_age + 1 - if(is_followed, years, 0)]) as at_start,
        at_start + coalesce(years / 5 * (at_end - at_start), 0) as population
    from between_steps
    inner join runs using (run)
    cross join unnest(generate_series(youngest, least(oldest, open_age))) as ages (age)
)

select
    run,
    area,
    year,
    age_from,
    max(if(sex = 'male', population, null)) as male,
    max(if(sex = 'female', population, null)) as female
from cohorts
group by all
