-- A base count too far from the one before for the change to go on.
select
    'warning' as severity,
    area,
    year,
    population - earlier_population as amount,
    earlier_year,
    earlier_population,
    population
from {{ ref('int_scenario_base_areas') }}
where is_disrupted
