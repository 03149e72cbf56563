-- The counts that lead up to each scenario's base: the censuses, and others at whole steps before it.
-- They serve the blocks, so a workspace without any has none.
with runs as (
    select * from {{ ref('int_scenarios') }}
    where exists (select 1 from {{ ref('int_block_members') }})
),

counts as (
    select * from {{ ref('int_chosen_counts') }}
),

scenario_areas as (
    select distinct
        run,
        base_year,
        ancestor as area
    from {{ ref('int_scenario_areas') }}
    inner join runs using (scenario)
)

select
    run,
    area,
    past.year,
    past.population,
    past.open_age
from scenario_areas
inner join counts as past using (area)
left join (select * rename (year as base_year) from counts) as bases using (area, base_year)
where
    past.year < base_year and (past.kind = 'census' or (base_year - past.year) % 5 = 0)
    -- A register counts other people than a census does: the gap between the two is not growth.
    and (past.kind = 'register') = coalesce(bases.kind = 'register', false)
