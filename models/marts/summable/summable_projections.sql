-- A scenario's larger areas and its totals over sex are sums, so only the rows beneath them are kept.
with projections as not materialized (
    select * from {{ ref('population_projections') }}
),

scenarios as (
    select
        scenario,
        is_headline
    from {{ ref('projection_scenarios') }}
),

projected as (
    select
        scenario,
        area,
        year,
        bool_or(sex != 'total') as has_sexes
    from projections
    group by all
),

larger_areas as (
    select
        scenario,
        ancestor as area,
        year
    from projected
    inner join {{ ref('int_area_ancestors') }} using (area)
    where steps > 0
),

cells as (
    select
        scenario,
        area,
        year,
        replace(sex, 'total', 'not split') as sex,
        if(age_from = 0 and age_to is null, null, age_from) as age_from,
        age_to,
        population
    from projections
    inner join projected using (scenario, area, year)
    anti join larger_areas using (scenario, area, year)
    where has_sexes = (projections.sex != 'total')
)

select
    scenario,
    is_headline,
    year,
    depth_0_area,
    depth_0_name,
    depth_1_area,
    depth_1_name,
    depth_2_area,
    depth_2_name,
    depth_3_area,
    depth_3_name,
    depth_4_area,
    depth_4_name,
    level,
    area,
    area_name,
    sex,
    age_from,
    age_to,
    {{ age_group_label() }} as age_group,
    {{ broad_age_group() }} as broad_age_group,
    population
from cells
inner join scenarios using (scenario)
inner join {{ ref('int_area_paths') }} using (area)
