select
    area,
    start_year,
    end_year,
    nationality,
    sex,
    end_age_from as age_from,
    end_age_to as age_to,
    survival_ratio
from {{ source('raw', 'survival_ratios') }}
