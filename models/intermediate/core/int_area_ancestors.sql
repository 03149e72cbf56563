-- Each area with itself and every area above it. `leaves` counts the smallest areas within an area.
with recursive areas as (
    select * from {{ source('raw', 'areas') }}
),

ancestors as (
    select
        area,
        area as ancestor,
        0 as steps
    from areas
    union all
    select
        ancestors.area,
        areas.parent as ancestor,
        ancestors.steps + 1 as steps
    from ancestors
    inner join areas on ancestors.ancestor = areas.area
    where areas.parent is not null
),

sizes as (
    select
        ancestors.ancestor as area,
        count(*) as leaves
    from ancestors
    anti join areas on ancestors.area = areas.parent
    group by all
)

select
    ancestors.*,
    areas.level as ancestor_level,
    own.leaves,
    above.leaves as ancestor_leaves
from ancestors
inner join areas on ancestors.ancestor = areas.area
inner join sizes as own on ancestors.area = own.area
inner join sizes as above on ancestors.ancestor = above.area
