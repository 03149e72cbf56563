select
    dwelling_type,
    sex,
    age_from,
    age_to,
    persons
from {{ source('raw', 'dwelling_occupants') }}
