-- The matrix and the migrants by sex and age differed a little, as by rounding or unknown ages.
with adjustments as (
    select
        matrix,
        sum(abs(given_total - matrix_total)) as adjusted
    from {{ ref('int_flow_fit_margins') }}
    where class = 1 and is_given
    group by all
)

select
    'note' as severity,
    level as cause,
    year,
    level,
    nationality,
    sex,
    basis,
    adjusted,
    imbalance,
    adjusted + imbalance as amount
from {{ ref('int_flow_fits') }}
inner join {{ ref('int_flow_matrices') }} using (matrix)
inner join adjustments using (matrix)
where status = 'converged' and adjusted + imbalance > 0.01
