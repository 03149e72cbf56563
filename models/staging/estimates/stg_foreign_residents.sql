select
    area,
    year,
    sex,
    count as value
from {{ source('raw', 'foreign_residents') }}
