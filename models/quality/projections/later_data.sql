-- A scenario whose rates date from after its base year.
select
    'note' as severity,
    base_year as year,
    scenario
from {{ ref('projection_scenarios') }}
where uses_later_data
