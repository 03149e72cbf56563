select
    area,
    year,
    month,
    sex,
    age,
    age_from,
    age_to,
    birth_year,
    birth_month,
    acquisitions,
    losses
from {{ source('raw', 'nationality_changes') }}
