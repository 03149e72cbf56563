select
    name as standard,
    sex,
    age,
    age_from,
    age_to,
    count as value
from {{ source('raw', 'standard_populations') }}
