select
    area,
    year,
    month,
    nationality,
    sex,
    'total' as age,
    null::integer as age_from,
    null::integer as age_to,
    count as value
from {{ source('raw', 'social_change') }}
