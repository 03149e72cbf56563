-- Moves of the top area that are not a count of moves within it.
select
    if(is_needed, 'warning', 'note') as severity,
    'country' as cause,
    area,
    year,
    arg_max(imbalance, abs(imbalance)) as amount
from {{ ref('int_national_moves') }}
where not is_internal and (is_needed or abs(imbalance) >= 0.5)
group by all
