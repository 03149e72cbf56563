-- A year since the base in which an area's count moved by over a tenth, and by more than chance could.
select
    'note' as severity,
    'counts' as cause,
    growth.area,
    scenarios.base_year + min(growth.years) as year,
    scenarios.base_year + max(growth.years) as last_year,
    100 * (exp(arg_max(growth.growth, abs(growth.growth))) - 1) as amount
from {{ ref('int_scenarios') }} as scenarios
inner join {{ ref('int_outsets') }} as outsets on scenarios.run = outsets.run
inner join {{ ref('int_later_growth') }} as growth on outsets.outset = growth.outset
inner join {{ ref('int_chosen_counts') }} as bases
    on growth.area = bases.area and scenarios.base_year = bases.year and scenarios.level = bases.level
where growth.is_own and abs(growth.growth) > ln(1.1) + 2 / sqrt(bases.population + 1) and bases.population > 0
group by growth.area, scenarios.base_year
