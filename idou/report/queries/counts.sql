select
    area,
    year,
    kind,
    nationality,
    population
from report_counts
where sex = 'total'
order by all
