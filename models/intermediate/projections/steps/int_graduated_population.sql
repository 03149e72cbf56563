-- Single ages in every year, for the bands that cut through a scenario's five-year groups.
with runs as (
    select
        run,
        open_age,
        min(bands.age_from) as youngest,
        max(bands.age_to) as oldest
    from {{ ref('int_band_rates') }} as bands
    inner join {{ ref('int_scenarios') }} using (run)
    where is_graduated and fits
    group by all
),

-- The ages and years of new homes' people are known, so they are kept out of the graduation of their first step.
occupants as (
    select
        runs.run,
        members.area,
        occupants.sex,
        homes.until_year as first_year,
        homes.until_year + homes.years_left_in_step as step_end,
        occupants.age + homes.years_left_in_step as age_at_end,
        homes.dwellings * occupants.persons * (members.base_population + 1e-9)
        / sum(members.base_population + 1e-9) over (partition by homes.assumption, occupants.sex, occupants.age)
            as persons
    from {{ ref('int_scenario_assumptions') }} as homes
    inner join {{ ref('int_run_assumptions') }} as acting on homes.assumption = acting.assumption
    inner join runs on acting.run = runs.run
    inner join {{ ref('int_dwelling_occupants') }} as occupants on homes.dwelling_type = occupants.dwelling_type
    inner join {{ ref('int_scenario_areas') }} as members
        on homes.scenario = members.scenario and members.area = members.ancestor
    where list_contains(homes.areas, members.area)
),

in_groups as (
    select
        run,
        area,
        step_end as year,
        least(age_at_end // 5 * 5, open_age) as age_from,
        sum(if(sex = 'male', persons, 0)) as new_males,
        sum(if(sex = 'female', persons, 0)) as new_females
    from occupants
    inner join runs using (run)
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
        unnest([greatest(male - coalesce(new_males, 0), 0), greatest(female - coalesce(new_females, 0), 0)])
            as population
    from {{ ref('int_projected_population') }}
    inner join runs using (run)
    semi join (
        select * from {{ ref('int_scenario_areas') }}
        inner join {{ ref('int_scenarios') }} using (scenario)
    ) using (run, area)
    left join in_groups using (run, area, year, age_from)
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
),

-- In the next step they are in the graduated groups at its end, so they fade from its start as all the others do.
newcomers as (
    select
        run,
        area,
        years.year::integer as year,
        sex,
        least(age_at_end + years.year - step_end, open_age)::integer as age_from,
        sum(persons * least(1 - (years.year - step_end) / 5, 1)) as new_people
    from occupants
    inner join runs using (run)
    cross join unnest(range(first_year, step_end + 5)) as years (year)
    group by all
)

select
    run,
    area,
    year,
    age_from,
    max(if(sex = 'male', population + coalesce(new_people, 0), null)) as male,
    max(if(sex = 'female', population + coalesce(new_people, 0), null)) as female
from cohorts
left join newcomers using (run, area, year, sex, age_from)
group by all
