-- An area's own fertility is five or more years old, with no total of births to scale it to.
select
    'warning' as severity,
    bases.area,
    year,
    year - schedule_year as amount,
    schedule_year
from {{ ref('int_scenario_base_areas') }} as bases
inner join {{ ref('int_schedule_sources') }} using (area, year)
where needs_schedules and component = 'fertility' and source = 'own' and schedule_year <= year - 5
