-- An area's migrants by sex and age are missing, or far from the matrix's total for it.
select
    'warning' as severity,
    if(given_total is null, 'missing', 'differs') as variant,
    area,
    year,
    level,
    nationality,
    matrices.sex,
    basis,
    'term_' || side || '_migrants' as term,
    matrix_total,
    given_total,
    coalesce(given_total, 0) - matrix_total as amount
from {{ ref('int_flow_fit_margins') }}
inner join {{ ref('int_flow_matrices') }} as matrices using (matrix)
where class = 1 and not is_given and area != '' and matrix_total + coalesce(given_total, 0) > 0
