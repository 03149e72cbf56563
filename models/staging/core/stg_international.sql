select
    area,
    year,
    month,
    nationality,
    sex,
    age,
    age_from,
    age_to,
    entries,
    exits
from {{ source('raw', 'international') }}
