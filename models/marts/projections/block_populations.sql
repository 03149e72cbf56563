with runs as (
    select * from {{ ref('int_scenarios') }}
),

block_members as (
    select * from {{ ref('int_block_members') }}
),

totals as (
    select
        run,
        area,
        year,
        population
    from {{ ref('int_scenario_past_counts') }}
    union all
    select
        run,
        area,
        year,
        sum(total) as population
    from {{ ref('int_projected_population') }}
    group by all
),

beside_base as (
    select
        totals.*,
        areas.level,
        areas.depth,
        areas.level = runs.level and year = base_year as is_base,
        max(if(year = base_year, population, null)) over (partition by run, area) as base_population
    from totals
    inner join runs using (run)
    inner join {{ ref('areas') }} as areas using (area)
),

base_wholes as (
    select
        run,
        sum(population) as base_whole
    from beside_base
    where is_base
    group by all
),

-- All the scenario's areas together, from the finest level at which the year has all of them.
wholes as (
    select
        run,
        year,
        base_whole,
        sum(population) as whole
    from beside_base
    inner join base_wholes using (run)
    group by run, year, level, base_whole
    having abs(sum(base_population) - base_whole) < 0.5
    qualify row_number() over (partition by run, year order by max(depth) desc, level asc) = 1
),

blocks as (
    select
        run,
        block,
        block_name,
        year,
        sum(population) as population,
        sum(base_population) as base_population
    from beside_base
    inner join block_members using (area)
    group by run, block, block_name, year, members
    having count(*) = members
)

select
    runs.scenario,
    blocks.block,
    blocks.block_name,
    runs.base_year,
    blocks.year,
    blocks.year > runs.base_year as is_projected,
    blocks.population,
    {{ per_cent('population', 'whole') }} as population_share,
    if(year < base_year, base_population - population, population - base_population) as growth,
    {{ per_cent('population - base_population', 'if(abs(whole - base_whole) < 0.5, 0, whole - base_whole)') }}
        as share_of_growth
from blocks
inner join runs using (run)
left join wholes using (run, year)
order by run, block, year
