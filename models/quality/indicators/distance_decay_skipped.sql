-- A level with too many areas for the fit of distance decay, which holds every pair in memory.
select
    'note' as severity,
    level as cause,
    level,
    count(*) as amount,
    {{ setting('distance_decay_max_areas') }} as most
from {{ ref('int_areas') }}
semi join {{ ref('int_measured_matrices') }} using (level)
group by level
having count(*) > most
