select
    name,
    area,
    year,
    base_year,
    sex,
    age,
    age_from,
    age_to,
    count as value
from {{ source('raw', 'reference_projections') }}
