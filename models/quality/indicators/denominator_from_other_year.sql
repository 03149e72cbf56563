-- Rates over a neighbouring year's population.
select distinct
    'note' as severity,
    year,
    level,
    nationality,
    population_year
from {{ ref('int_area_totals') }}
where population_year != year
