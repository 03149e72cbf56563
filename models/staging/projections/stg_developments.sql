select
    scenario,
    area,
    year,
    dwellings,
    if(dwelling_type = '標準', 'standard', dwelling_type) as dwelling_type,
    source_file,
    source_line
from {{ source('raw', 'developments') }}
