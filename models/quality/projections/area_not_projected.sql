-- An area that has no count to start from, or none by age.
select
    'warning' as severity,
    if(population is null, 'total', 'by_age') as variant,
    area,
    year
from {{ ref('int_scenario_base_areas') }}
where
    population is not null and needs_ages and open_age is null
    -- A code that has fallen out of use is not missed where the others hold everyone.
    or population is null and not covers_nation and area in (select area from {{ ref('int_chosen_counts') }})
