-- A level whose net migration cannot be measured yet.
select
    'note' as severity,
    level,
    max(year) as year
from {{ ref('int_censuses') }}
group by level
having min(year) = max(year)
