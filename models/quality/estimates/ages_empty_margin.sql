-- The fit of areas by age failed: a margin lies over empty cells.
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
where status = 'empty_margin'
