select
    scenario,
    area,
    year,
    dwellings,
    dwelling_type,
    source_file,
    source_line
from {{ source('raw', 'developments') }}
