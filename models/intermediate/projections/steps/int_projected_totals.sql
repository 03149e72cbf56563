-- Each scenario's totals and broad ages, for its areas and blocks, beside its base and the whole that it projects.
with runs as (
    select * from {{ ref('int_scenarios') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

by_area as (
    select
        run,
        areas.level,
        area,
        area_name,
        block,
        year,
        sum(total) as population,
        sum(if(age_from < 15 and needs_ages, total, null)) as under_15,
        sum(if(age_from >= 65, total, null)) as aged_65_up,
        sum(if(age_from >= 75, total, null)) as aged_75_up,
        sum(if(age_from between 20 and 39, female, null)) as women_20_39
    from {{ ref('int_projected_population') }}
    inner join runs using (run)
    inner join areas using (area)
    group by all
),

-- A block is given only where all its areas are.
by_block as (
    select
        run,
        'block' as level,
        block as area,
        block_name as area_name,
        year,
        sum(population) as population,
        sum(under_15) as under_15,
        sum(aged_65_up) as aged_65_up,
        sum(aged_75_up) as aged_75_up,
        sum(women_20_39) as women_20_39
    from by_area
    inner join {{ ref('int_block_members') }} using (area, block)
    group by run, block, block_name, year, members
    having count(*) = members
),

wholes as (
    select
        run,
        year,
        sum(population) as whole,
        whole - first_value(whole) over (partition by run order by year) as whole_growth,
        first_value(whole) over (partition by run order by year) as whole_population
    from by_area
    semi join runs using (run, level)
    group by run, year
),

since_base as (
    select
        *,
        first_value(population) over by_year as base_population,
        first_value(women_20_39) over by_year as base_women_20_39
    from (
        select * from by_area
        union all by name
        select * from by_block
    )
    window by_year as (partition by run, level, area order by year)
)

select * from since_base
inner join wholes using (run, year)
where {{ is_projected('since_base.run', 'since_base.area', 'since_base.year') }}
