select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_from,
    age_to,
    migrants,
    population,
    {{ per_cent('migrants', 'population') }} as migration_rate
from {{ ref('int_age_schedules') }}
where scope = 'nation'
order by all
