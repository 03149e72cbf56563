select
    area,
    year,
    sex,
    coalesce(age_from, 0) as age_from,
    age_to,
    count,
    share
from {{ source('raw', 'institutional_population') }}
