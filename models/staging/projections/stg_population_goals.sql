select
    goal,
    scenario,
    area,
    year,
    count,
    coalesce(by_year, year) as by_year,
    source_file,
    source_line
from {{ source('raw', 'population_goals') }}
