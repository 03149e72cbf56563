select
    name,
    area,
    year,
    births
from {{ source('raw', 'reference_births') }}
where births is not null
