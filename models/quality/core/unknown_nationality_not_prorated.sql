-- A census with citizens and no foreigners.
select
    'note' as severity,
    year
from {{ ref('int_population') }}
where kind = 'census' and nationality != 'total' and not by_age
group by year
having bool_and(nationality = 'citizen')
