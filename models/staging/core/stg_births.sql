select
    area,
    year,
    month,
    nationality,
    sex,
    mother_age as age,
    mother_age_from as age_from,
    mother_age_to as age_to,
    count as value
from {{ source('raw', 'births') }}
