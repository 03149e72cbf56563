-- A matrix has no estimated flows: the rounds ran out.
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
where status = 'not_converged'
