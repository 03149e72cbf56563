-- Ages that miss their total by more than unknown ages or rounding usually explain.
select
    'warning' as severity,
    input as cause,
    area,
    year,
    gap as amount,
    input,
    nationality,
    sex,
    known,
    known + gap as total
from {{ ref('int_age_gaps') }}
where gap > 0.25 * (known + gap) + 5 or -gap > 0.05 * (known + gap)
