-- Each area once, with its place in the hierarchy and the block that it inherits.
with areas as (
    select * from {{ source('raw', 'areas') }}
),

blocks as (
    select * from {{ ref('japan_blocks') }}
),

inherited as (
    select
        ancestors.area,
        max(ancestors.steps) as depth,
        max(ancestors.leaves) as leaves,
        arg_min(areas.block, ancestors.steps) as block
    from {{ ref('int_area_ancestors') }} as ancestors
    inner join areas on ancestors.ancestor = areas.area
    group by all
)

select
    areas.level,
    areas.area,
    coalesce(areas.name, areas.name_en, areas.area) as area_name,
    coalesce(areas.name_en, areas.name, areas.area) as area_name_en,
    areas.parent,
    inherited.depth,
    inherited.leaves::integer as smallest_areas,
    inherited.block,
    coalesce(blocks.name, inherited.block) as block_name,
    coalesce(blocks.name_en, inherited.block) as block_name_en,
    areas.lat,
    areas.lon
from areas
inner join inherited using (area)
left join blocks on inherited.block = blocks.block
order by inherited.depth, areas.area
