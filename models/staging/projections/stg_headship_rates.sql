select
    area,
    year,
    household_type,
    sex,
    coalesce(age_from, 0) as age_from,
    age_to,
    rate
from {{ source('raw', 'headship_rates') }}
