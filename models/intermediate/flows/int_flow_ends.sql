-- The area that a flow's origin or destination code stands for, at each level, or 0.
-- `other:13`, the unlisted areas within 13, is known only from the level of 13 upwards.
with codes as (
    select * from {{ ref('int_flow_codes') }}
),

levels as (
    select distinct
        level,
        level_id
    from codes
    where is_area
)

select
    levels.level,
    levels.level_id,
    codes.id as code_id,
    coalesce(placed.id, 0) as area_id,
    if(codes.unlisted_within is null, 0, codes.id) as unlisted_id,
    codes.is_unknown
from codes
cross join levels
left join {{ ref('int_area_ancestors') }} as ancestors
    on
        if(codes.is_area, codes.code, codes.unlisted_within) = ancestors.area
        and levels.level = ancestors.ancestor_level
left join codes as placed on ancestors.ancestor = placed.code
