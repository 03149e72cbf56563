with change as (
    select
        year,
        area,
        is_rest,
        nationality,
        sex,
        max(if(measure = 'births', value, null)) as births,
        max(if(measure = 'deaths', value, null)) as deaths,
        max(if(measure = 'net_migrants', value, null)) as net_migrants,
        max(if(measure = 'entries', value, null)) as entries,
        max(if(measure = 'exits', value, null)) as exits
    from {{ ref('int_summable_cells') }}
    where measure != 'population'
    group by all
)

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
    nationality,
    sex,
    births,
    deaths,
    net_migrants,
    entries,
    exits
from change
inner join {{ ref('int_area_paths') }} using (area)
order by year, area, is_rest, nationality, sex
