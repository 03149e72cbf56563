select
    '' as key,
    scenario,
    description,
    method,
    level,
    base_year,
    end_year,
    is_headline,
    is_default,
    assumptions,
    control,
    uses_later_data
from projection_scenarios
order by is_headline desc, scenario asc
