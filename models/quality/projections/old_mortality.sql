-- A scenario's deaths come from a life table that is five or more years off, with no total of deaths to scale it to.
select distinct
    'warning' as severity,
    area,
    scenarios.base_year as year,
    abs(scenarios.base_year - caveats.table_year) as amount,
    caveats.table_year as schedule_year
from {{ ref('int_mortality_caveats') }} as caveats
inner join {{ ref('int_scenarios') }} as scenarios using (run)
semi join {{ ref('int_areas') }} using (level, area)
where caveats.kind = 'old'
