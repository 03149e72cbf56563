select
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
    is_rest,
    kind,
    nationality,
    sex,
    age_from,
    age_to,
    {{ age_group_label() }} as age_group,
    {{ broad_age_group() }} as broad_age_group,
    value as population
from {{ ref('int_summable_cells') }}
inner join {{ ref('int_area_paths') }} using (area)
where measure = 'population'
order by year, area, nationality, sex, age_from
