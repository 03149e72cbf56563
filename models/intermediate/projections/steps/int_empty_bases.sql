-- An area whose base has nobody, but whose register or estimates have people. A scenario that leaves it empty has not
-- projected it, and publishes its base alone.
with peopled as (
    select
        area,
        arg_max(kind, (year, kind)) as kind,
        max(year) as counted_year,
        arg_max(population, (year, kind)) as population
    from {{ ref('int_count_candidates') }}
    where kind != 'census' and population > 0
    group by all
),

empty as (
    select
        scenarios.run,
        scenarios.base_year,
        peopled.*
    from {{ ref('int_scenarios') }} as scenarios
    inner join {{ ref('int_scenario_areas') }} as members on scenarios.scenario = members.scenario
    inner join peopled on members.area = peopled.area
    where
        members.area = members.ancestor and members.base_population = 0 and peopled.counted_year >= scenarios.base_year
),

filled as (
    select
        run,
        area
    from {{ ref('int_cohort_steps') }}
    semi join empty using (run, area)
    where list_sum(population) > 0
    union all
    select
        run,
        area
    from {{ ref('int_total_steps') }}
    where population > 0
)

select * from empty
anti join filled using (run, area)
