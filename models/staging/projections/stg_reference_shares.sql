select
    name,
    area,
    year,
    age_from,
    age_to,
    per_cent / 100 as share
from {{ source('raw', 'reference_shares') }}
where per_cent is not null
