-- Child-woman ratios whose women no file names. Those of IPSS's editions of 2013 and 2023 are known.
select
    'warning' as severity,
    scenario as cause,
    year,
    scenario,
    rates
from {{ ref('stg_scenarios') }}
inner join (
    select
        scenario,
        base_year as year
    from {{ ref('projection_scenarios') }}
    where mother_ages is not null
) using (scenario)
where mother_ages is null and rates not in ('ipss2013', 'ipss2023')
