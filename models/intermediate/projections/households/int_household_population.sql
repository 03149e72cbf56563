-- The people who live in households, by five-year age, wherever there are headship rates.
with runs as (
    select * from {{ ref('int_scenarios') }}
    where needs_ages and exists (select 1 from {{ ref('stg_headship_rates') }})
),

projected as (
    select * from {{ ref('int_projected_population') }}
    inner join runs using (run)
),

people as (
    select
        run,
        area,
        year,
        sex,
        age_from // 5 * 5 as age_from,
        open_age,
        sum(population) as population
    from (unpivot projected on male, female into name sex value population)
    group by all
),

stated as (
    select
        * exclude (area, sex, age_from, age_to),
        area as source_area,
        sex as given_sex,
        age_from as first_age,
        coalesce(age_to, 999) as last_age,
        2 * (sex != 'total')::integer + (age_from > 0 or age_to is not null)::integer as detail
    from {{ ref('stg_institutional_population') }}
),

-- A row for both sexes, or for all ages, gives way to any finer row of the same people.
given as (
    select stated.* from stated
    anti join stated as finer
        on
            stated.source_area = finer.source_area and stated.year = finer.year and stated.detail < finer.detail
            and stated.given_sex in (finer.given_sex, 'total')
            and stated.first_age <= finer.last_age and stated.last_age >= finer.first_age
),

-- The rows of the years on either side, each with its weight on the straight line between them.
years as (
    select
        source_area,
        year,
        lag(year) over by_year as earlier,
        lead(year) over by_year as later
    from (select distinct
        source_area,
        year
    from given)
    window by_year as (partition by source_area order by year)
),

weighted as (
    select
        people.run,
        people.year,
        people.sex,
        people.age_from,
        given.source_area,
        greatest(coalesce(
            if(
                people.year < given.year,
                (people.year - years.earlier) / (given.year - years.earlier),
                (years.later - people.year) / (years.later - given.year)
            ),
            1
        ), 0) as weight,
        -- A count is shared among the people of its sexes and ages. The open group takes the share of its first row.
        coalesce(
            given.count / nullif(sum(people.population) over one_row, 0),
            if(given.first_age > people.age_from, 0, given.share)
        ) as share
    from given
    inner join years on given.source_area = years.source_area and given.year = years.year
    inner join people
        on
            given.source_area = people.area and given.given_sex in (people.sex, 'total')
            and people.age_from between least(given.first_age, people.open_age) and given.last_age
    window one_row as (partition by people.run, people.year, people.area, given.year, given.given_sex, given.first_age)
),

shares as (
    select
        run,
        source_area,
        year,
        sex,
        age_from,
        least(sum(weight * share), 1) as share
    from weighted
    group by all
),

-- An area takes its own rows, else those of the nearest area above that the scenario has whole.
members as (
    select
        run,
        area,
        arg_min(ancestor, steps) filter (where ancestor in (select given.source_area from given)) as source_area
    from {{ ref('int_scenario_areas') }}
    inner join runs using (scenario)
    inner join {{ ref('int_area_ancestors') }} using (area, ancestor)
    group by all
)

select
    run,
    area,
    year,
    sex,
    age_from,
    source_area,
    population * (1 - coalesce(share, 0)) as population
from people
inner join members using (run, area)
left join shares using (run, source_area, year, sex, age_from)
