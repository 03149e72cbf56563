select
    '' as key,
    scenario,
    in_language(label, label_ja) as label,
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
