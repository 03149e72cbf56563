-- Each assumption, in the order of its file, with the areas that it reaches.
with scenarios as (
    select * from {{ ref('int_scenario_requests') }}
),

-- In the vision, each area below the fertility target reaches it, and nobody moves at any age.
of_the_vision as (
    select
        scenario,
        component,
        change,
        value,
        'total' as sex,
        0 as age_from,
        if(component = 'fertility', {{ setting('vision_fertility_year') }}, null) as by_year,
        true as is_for_each_area
    from scenarios
    inner join (
        values
        ('simulation_1', 'fertility', 'target', {{ setting('vision_fertility') }}),
        ('simulation_2', 'fertility', 'target', {{ setting('vision_fertility') }}),
        ('simulation_2', 'migration', 'multiply', 0),
        ('closed', 'migration', 'multiply', 0)
    ) as changes (variant, component, change, value) using (variant)
),

-- New homes are migrants in one year.
of_developments as (
    select
        * exclude (year),
        'migration' as component,
        'add' as change,
        dwellings * persons as value,
        'total' as sex,
        'total' as age,
        0 as age_from,
        year - 1 as from_year,
        year as until_year,
        false as is_for_each_area
    from {{ ref('stg_developments') }}
    left join (
        select
            dwelling_type,
            sum(persons) as persons
        from {{ ref('int_dwelling_occupants') }}
        group by all
    ) using (dwelling_type)
),

given as (
    select
        *,
        false as is_for_each_area
    from {{ ref('stg_scenario_assumptions') }}
    union all by name
    select * from of_developments
    union all by name
    select * from of_the_vision
),

assumptions as (
    select
        -- New homes come last, so that no target for migration takes their people away again.
        row_number() over (
            order by given.dwellings is not null, given.source_file, given.source_line, scenario, given.component
        )::integer as assumption,
        given.*,
        scenarios.method,
        scenarios.level,
        scenarios.base_year,
        scenarios.end_year,
        scenarios.open_age,
        scenarios.step_years,
        scenarios.rates,
        (scenarios.end_year - given.until_year) % scenarios.step_years as years_left_in_step
    from given
    left join scenarios using (scenario)
),

members as (
    select
        scenario,
        area
    from {{ ref('int_scenario_areas') }}
    where area = ancestor
),

reached as (
    select
        assumption,
        list(members.area order by members.area) as areas
    from assumptions
    inner join members using (scenario)
    inner join {{ ref('int_area_ancestors') }} as ancestors
        on members.area = ancestors.area and coalesce(assumptions.area, {{ nation() }}) = ancestors.ancestor
    group by all
),

-- A covariate is read at the base year and in the middle of each step: between given years on a straight line.
moments as (
    select
        assumption,
        covariate as name,
        members.area,
        unnest(list_prepend(
            base_year, list_transform(range(base_year, end_year, step_years), lambda year: year + step_years / 2)
        )) as moment
    from assumptions
    inner join members using (scenario)
    where covariate is not null
),

paths as (
    select
        assumption,
        area,
        list(value order by moment) as path
    from ({{ interpolate('moments', ref('stg_covariates'), ['name', 'area'], 'value') }})
    group by all
    having bool_and(has_earlier)
),

covariates as (
    select
        assumption,
        list(area order by area) as covariate_areas,
        list(path order by area) as covariate_paths,
        count(distinct path[1]) as distinct_base_values
    from paths
    group by all
)

select * from assumptions
left join reached using (assumption)
left join covariates using (assumption)
