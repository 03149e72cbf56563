-- The scenario to quote for each area and block: the first that projects all of it.
with members as (
    select
        run,
        ancestor as area,
        base_year,
        method,
        step_years,
        sum(base_population) as base_population
    from {{ ref('int_scenario_areas') }}
    inner join {{ ref('int_scenarios') }} using (scenario)
    group by all
),

blocks as (
    select
        run,
        'block' as level,
        block as area
    from members
    inner join {{ ref('int_block_members') }} as blocks using (area)
    group by run, block, blocks.members
    having count(*) = blocks.members
),

-- A newer base that is not whole steps after that of its parts cannot lead them. They have its count as a later one,
-- so their sum is quoted, and the two add up.
out_of_step as (
    select
        own.run,
        own.area
    from members as own
    inner join members as parts using (area, method, step_years)
    inner join {{ ref('int_leaders') }} as leaders on parts.run = leaders.run
    inner join {{ ref('int_scenario_ranks') }} as ranks on parts.run = ranks.run
    inner join {{ ref('int_scenarios') }} as scenarios on own.run = scenarios.run
    where
        scenarios.is_census and ranks.assumptions = 0
        and own.base_year between parts.base_year and ranks.evidence_year
        and (own.base_year - parts.base_year) % own.step_years != 0
),

offers as (
    select
        run,
        areas.level,
        area,
        -- The listed parts of an area may not be all its people.
        base_population = 0 or base_population < 0.9 * counts.population as is_short
    from members
    inner join {{ ref('int_areas') }} as areas using (area)
    left join
        (select * rename (year as base_year) from {{ ref('int_chosen_counts') }}) as counts
        using (area, base_year)
    union all by name
    select * from blocks
)

select
    level,
    area,
    arg_min(run, (assumptions > 0, coalesce(is_short, false), rank)) as run
from offers
anti join out_of_step using (run, area)
inner join {{ ref('int_scenario_ranks') }} using (run)
group by all
