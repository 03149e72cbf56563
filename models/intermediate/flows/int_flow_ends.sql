-- The area that a flow's origin or destination code stands for, at each level.
-- `other:13`, the unlisted areas within 13, is known only from the level of 13 upwards.
select
    area as code,
    ancestor_level as level,
    ancestor as area
from {{ ref('int_area_ancestors') }}
union all
select
    'other:' || area as code,
    ancestor_level as level,
    ancestor as area
from {{ ref('int_area_ancestors') }}
