select
    name,
    area,
    year,
    value
from {{ source('raw', 'covariates') }}
where value is not null
