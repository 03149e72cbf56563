select
    area,
    year,
    month,
    nationality,
    sex,
    age,
    age_from,
    age_to,
    birth_year,
    birth_month,
    count as value
from {{ source('raw', 'deaths') }}
