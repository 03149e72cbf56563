{{ config(materialized='view') }}

with matrices as (
    select
        *,
        format('Estimated flows ({}, {} {}, {})', level, nationality, sex, basis) as subject
    from {{ ref('int_flow_matrices') }}
),

fits as (
    select * from {{ ref('int_flow_fits') }}
    inner join matrices using (matrix)
),

margins as (
    select * from {{ ref('int_flow_fit_margins') }}
    where class = 1
),

adjustments as (
    select
        matrix,
        sum(abs(given_total - matrix_total)) as adjusted
    from margins
    where is_given
    group by all
)

select
    'warning' as severity,
    'flows_' || status as issue,
    nullif(worst_area, '') as area,
    year,
    if(status = 'too_large', row_count, error) as amount,
    if(
        status = 'too_large',
        format('{}: left out, as its {} rows would exceed estimated_flows_max_rows.', subject, row_count),
        format('{}: left out, as {} by {:.4g} persons.', subject, {{ fit_failure() }}, error)
    ) as message
from fits
where status != 'converged'

union all by name
select
    'warning' as severity,
    'flow_margin_not_usable' as issue,
    area,
    year,
    coalesce(given_total, 0) - matrix_total as amount,
    format(
        '{}: the matrix has {:.0f} {}-migrants, and moves by sex and age {}. Its flows that way are null.',
        subject, matrix_total, side, coalesce(format('have {:.0f}', given_total), 'are missing or incomplete')
    ) as message
from margins
inner join matrices using (matrix)
where not is_given and area != '' and matrix_total + coalesce(given_total, 0) > 0

union all by name
select
    'note' as severity,
    'flow_margins_reconciled' as issue,
    year,
    adjusted + imbalance as amount,
    format(
        '{}: {:.1f} moves were adjusted to the matrix''s totals, and {:.1f} to balance the arrivals by age.',
        subject, adjusted, imbalance
    ) as message
from fits
inner join adjustments using (matrix)
where status = 'converged' and adjusted + imbalance > 0.01
