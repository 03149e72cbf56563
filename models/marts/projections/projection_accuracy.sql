select
    method,
    is_reference,
    level,
    base_year,
    horizon_years,
    areas,
    mape,
    bias,
    median_error,
    weighted_mape,
    largest_error,
    age_structure_error,
    interval_coverage
from {{ ref('int_accuracy_scores') }}
where step_years = 5 and later_years = 0
order by is_reference, method, level, base_year, horizon_years
