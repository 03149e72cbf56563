-- A scenario of pooled rates that has counts alone.
select
    'note' as severity,
    base_year as year,
    scenario
from {{ ref('int_runs') }}
where purpose = 'scenario' and rates_source = 'pooled' and not has_components
