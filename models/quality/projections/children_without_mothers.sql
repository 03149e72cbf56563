-- An area that inherits its fertility has more children under five than its women can have borne.
select distinct
    'warning' as severity,
    area,
    year
from {{ ref('int_scenario_base_areas') }}
inner join {{ ref('int_fertility_schedules') }} using (area, year)
where needs_schedules and has_too_many_children
