-- The fit of areas by age failed: the rounds ran out.
select
    'warning' as severity,
    '{{ "fixed_rounds" if setting("estimates_ipf_rounds") else "refused" }}' as variant,
    coalesce(worst_area, parent) as area,
    year,
    nationality,
    sex,
    parent,
    rounds,
    error as amount
from {{ ref('int_estimate_fits') }}
where status = 'not_converged'
