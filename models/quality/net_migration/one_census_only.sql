-- A level whose net migration cannot be measured yet.
select
    'note' as severity,
    level,
    kind,
    if(kind = 'census', null, 'stand_in') as variant,
    max(year) as year
from {{ ref('int_censuses') }}
group by level, kind
having min(year) = max(year)
