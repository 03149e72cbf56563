select
    level,
    area,
    area_name,
    area_name_en,
    parent,
    depth,
    smallest_areas,
    block,
    block_name,
    block_name_en,
    lat,
    lon
from {{ ref('int_areas') }}
order by depth, area
