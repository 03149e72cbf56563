-- The fit of areas by age failed: its margins' grand totals differ.
select
    'warning' as severity,
    coalesce(worst_area, parent) as area,
    year,
    nationality,
    sex,
    parent,
    rounds,
    error as amount
from {{ ref('int_estimate_fits') }}
where status = 'margins_disagree'
