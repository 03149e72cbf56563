-- Child-woman ratios whose women no file names. Those of IPSS's editions of 2013 and 2023 are known.
select
    'warning' as severity,
    scenario as cause,
    base_year as year,
    scenario,
    rates
from {{ ref('int_scenarios_and_backtests') }}
where
    scenario is not null and method = 'given' and births_from = 'ratio' and mother_ages is null
    and rates not in ('ipss2013', 'ipss2023')
