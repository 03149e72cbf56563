select
    if(dwelling_type = '標準', 'standard', dwelling_type) as dwelling_type,
    sex,
    age_from,
    age_to,
    persons
from {{ source('raw', 'dwelling_occupants') }}
