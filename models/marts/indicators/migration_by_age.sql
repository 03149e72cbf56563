select
    level,
    {{ migration_keys() }},
    age_from,
    age_to,
    migrants,
    population,
    {{ per_cent('migrants', 'population') }} as migration_rate
from {{ ref('int_age_schedules') }}
where scope = 'nation'
order by all
