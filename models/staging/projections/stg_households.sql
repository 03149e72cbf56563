select
    area,
    year,
    kind,
    household_type,
    count as households
from {{ source('raw', 'households') }}
