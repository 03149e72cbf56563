-- A matrix has no estimated flows: it would exceed estimated_flows_max_rows.
select
    'warning' as severity,
    nullif(worst_area, '') as area,
    year,
    level,
    nationality,
    sex,
    basis,
    row_count as amount
from {{ ref('int_flow_fits') }}
inner join {{ ref('int_flow_matrices') }} using (matrix)
where status = 'too_large'
