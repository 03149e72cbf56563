select
    area,
    year,
    nationality,
    sex,
    age,
    age_from,
    age_to,
    duration,
    duration_from,
    duration_to,
    earlier_residence,
    count as value
from {{ source('raw', 'residence_duration') }}
