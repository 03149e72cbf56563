select
    origin,
    destination,
    year,
    month,
    basis,
    interval_years,
    nationality,
    sex,
    age,
    age_from,
    age_to,
    count as migrants
from {{ source('raw', 'flows') }}
