-- A matrix has no estimated flows: a margin lies over empty cells.
select
    'warning' as severity,
    nullif(worst_area, '') as area,
    year,
    level,
    nationality,
    sex,
    basis,
    error as amount
from {{ ref('int_flow_fits') }}
inner join {{ ref('int_flow_matrices') }} using (matrix)
where status = 'empty_margin'
