select
    band,
    area,
    year,
    sex,
    coalesce(age_from, 0) as age_from,
    age_to,
    rate
from {{ source('raw', 'age_bands') }}
