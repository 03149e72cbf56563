-- A register's only count, after the base. It counts other people, so without a second it shows no change.
with registers as (
    select
        level,
        area,
        any_value(year) as year
    from {{ ref('int_count_candidates') }}
    where kind = 'register'
    group by all
    having count(*) = 1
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
