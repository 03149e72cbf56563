-- A register's last count, after the base, that shows no change: it is alone, or of citizens only, or of nobody.
with registers as (
    select
        area,
        max(year) as year
    from {{ ref('int_population') }}
    where kind = 'register' and nationality != 'foreign' and not by_age and population is not null
    group by all
)

select distinct
    'warning' as severity,
    registers.area,
    registers.year,
    scenarios.base_year
from {{ ref('int_scenarios') }} as scenarios
inner join {{ ref('int_outsets') }} as outsets on scenarios.run = outsets.run
inner join {{ ref('int_scenario_areas') }} as members on scenarios.scenario = members.scenario
inner join registers on members.area = registers.area and scenarios.base_year < registers.year
anti join {{ ref('int_later_growth') }} as growth
    on outsets.outset = growth.outset and registers.area = growth.area and registers.year <= growth.evidence_year
