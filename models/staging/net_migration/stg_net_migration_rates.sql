select
    area,
    start_year,
    end_year,
    nationality,
    sex,
    end_age_from as age_from,
    end_age_to as age_to,
    rate_on_start_population,
    rate_on_closed_population
from {{ source('raw', 'net_migration_rates') }}
