-- The components take more people from an area than it has.
select
    'warning' as severity,
    area,
    year,
    nationality,
    sex,
    population as amount
from {{ ref('int_estimate_breaks') }}
where has_vital_events
