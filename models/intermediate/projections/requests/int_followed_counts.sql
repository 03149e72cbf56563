-- The reference that a scenario follows, in every year from the base to the reference's last that ends a step.
-- Between the years given it runs straight, and its total sets out from the scenario's own base.
with scenarios as (
    select * from {{ ref('int_scenario_requests') }}
    where follows is not null and scenario = followed_as
),

wholes as (
    select
        scenario,
        ancestor as area,
        sum(base_population) as population
    from {{ ref('int_scenario_areas') }}
    semi join scenarios using (scenario)
    group by all
),

-- The finest level of the reference that the projected areas make up.
given as (
    select
        scenario,
        area,
        year,
        sex,
        by_age,
        age_from,
        age_to,
        reference.population
    from {{ ref('int_reference_projections') }} as reference
    inner join scenarios on reference.name = scenarios.follows
    inner join {{ ref('int_areas') }} as areas using (area)
    semi join wholes using (scenario, area)
    where year > base_year and (purpose = 'scenario' or areas.level = scenarios.level)
    qualify areas.level = arg_max(areas.level, (areas.depth, areas.level)) over (partition by scenario)
),

points as (
    select * from given
    union all by name
    select
        scenario,
        area,
        base_year as year,
        'total' as sex,
        false as by_age,
        0 as age_from,
        population
    from wholes
    inner join scenarios using (scenario)
    semi join given using (scenario, area)
),

segments as (
    select
        *,
        lag(year, 1, year - 1) over by_year as earlier_year,
        lag(population, 1, population) over by_year as earlier_population
    from points
    window by_year as (partition by scenario, area, sex, by_age, age_from, age_to order by year)
)

select
    scenario,
    area,
    step_end::integer as year,
    sex,
    by_age,
    age_from,
    age_to,
    if(
        step_end = segments.year,
        population,
        population + (earlier_population - population) * (segments.year - step_end) / (segments.year - earlier_year)
    ) as population
from (
    select
        segments.*,
        unnest(list_filter(
            range(base_year + step_years, end_year + 1, step_years),
            lambda step_end: step_end between earlier_year + 1 and year
        )) as step_end
    from segments
    inner join scenarios using (scenario)
) as segments
