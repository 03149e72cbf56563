-- Each area with the areas from the country down to itself, a pair of columns for each depth.
select
    areas.level,
    areas.area,
    areas.area_name,
    max(if(above.depth = 0, above.area, null)) as depth_0_area,
    max(if(above.depth = 0, above.area_name, null)) as depth_0_name,
    max(if(above.depth = 1, above.area, null)) as depth_1_area,
    max(if(above.depth = 1, above.area_name, null)) as depth_1_name,
    max(if(above.depth = 2, above.area, null)) as depth_2_area,
    max(if(above.depth = 2, above.area_name, null)) as depth_2_name,
    max(if(above.depth = 3, above.area, null)) as depth_3_area,
    max(if(above.depth = 3, above.area_name, null)) as depth_3_name,
    max(if(above.depth = 4, above.area, null)) as depth_4_area,
    max(if(above.depth = 4, above.area_name, null)) as depth_4_name
from {{ ref('int_areas') }} as areas
inner join {{ ref('int_area_ancestors') }} as ancestors using (area)
inner join {{ ref('int_areas') }} as above on ancestors.ancestor = above.area
group by all
