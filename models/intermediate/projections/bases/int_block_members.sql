-- A block is made of the highest areas that carry its name.
with areas as (
    select * from {{ ref('int_areas') }}
)

select
    areas.block,
    areas.block_name,
    areas.area,
    count(*) over (partition by areas.block) as members
from areas
left join areas as parents on areas.parent = parents.area
where areas.block is not null and areas.block is distinct from parents.block
