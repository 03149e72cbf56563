select
    level,
    origin,
    origin_name,
    destination,
    destination_name,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_from,
    age_to,
    migrants,
    is_estimated
from {{ ref('int_estimated_flows') }}
order by origin, destination, year, basis, interval_years, nationality, sex, age_from
