-- An area with no count by age in the year that the base is compared with.
select
    'note' as severity,
    concat_ws(' ', level, year) as cause,
    area,
    year,
    population - earlier_population as amount,
    earlier_year
from {{ ref('int_scenario_base_areas') }}
where needs_past and open_age is not null and earlier_open_age is null and not is_disrupted
