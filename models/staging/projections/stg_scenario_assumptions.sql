select
    scenario,
    component,
    change,
    value,
    area,
    sex,
    age,
    coalesce(age_from, 0) as age_from,
    age_to,
    from_year,
    by_year,
    until_year,
    covariate,
    source_file,
    source_line
from {{ source('raw', 'scenario_assumptions') }}
