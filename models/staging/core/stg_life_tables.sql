select
    area,
    year,
    sex,
    age_from,
    age_to,
    qx,
    mx,
    ax,
    lx,
    person_years
from {{ source('raw', 'life_tables') }}
