select
    method,
    level,
    base_year,
    base_year + later_years as evidence_year,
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
where step_years = 5 and not is_reference
-- The backtest that knew nothing later stands beside the others.
qualify max(later_years) over (partition by method, level, base_year, horizon_years) > 0
order by method, level, base_year, horizon_years, evidence_year
