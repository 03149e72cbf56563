-- An area takes the fertility of a larger area.
select
    'note' as severity,
    concat_ws(' ', bases.level, year) as cause,
    bases.area,
    year,
    schedule_year,
    givers.area_name as schedule_area_name
from {{ ref('int_scenario_base_areas') }} as bases
inner join {{ ref('int_schedule_sources') }} using (area, year)
inner join {{ ref('int_areas') }} as givers on schedule_area = givers.area
where needs_schedules and component = 'fertility' and source = 'inherited'
