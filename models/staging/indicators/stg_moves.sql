select
    area,
    year,
    month,
    basis,
    interval_years,
    nationality,
    sex,
    age,
    age_from,
    age_to,
    in_migrants,
    out_migrants,
    net_migrants,
    within_area
from {{ source('raw', 'moves') }}
