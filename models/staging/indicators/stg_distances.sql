select
    origin,
    destination,
    km
from {{ source('raw', 'distances') }}
