select
    scenario,
    method,
    level,
    base_year,
    end_year,
    open_age,
    control,
    control_level,
    births_control,
    balance_migration::boolean as balance_migration,
    decrements,
    description,
    source_file,
    source_line
from {{ source('raw', 'scenarios') }}
