-- Ages that were scaled to their total.
select
    'note' as severity,
    year,
    input,
    count(distinct area) as areas,
    max(100 * abs(gap) / greatest(known + gap, 1)) as amount
from {{ ref('int_age_gaps') }}
group by input, year
