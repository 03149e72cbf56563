select
    name,
    area,
    year,
    sex,
    age,
    age_from,
    age_to,
    count as value
from {{ source('raw', 'reference_projections') }}
