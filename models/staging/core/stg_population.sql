select
    area,
    year,
    kind,
    nationality,
    sex,
    age,
    age_from,
    age_to,
    count as value
from {{ source('raw', 'population') }}
