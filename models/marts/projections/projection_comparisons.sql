with published as (
    select
        name as reference,
        area,
        year,
        population as reference_population
    from {{ ref('int_reference_projections') }}
    where not by_age and sex = 'total' and population is not null
)

select
    scenario,
    reference,
    level,
    area,
    area_name,
    year,
    population,
    reference_population,
    population - reference_population as difference,
    {{ per_cent('difference', 'reference_population') }} as per_cent_difference
from {{ ref('projection_summary') }}
inner join published using (area, year)
semi join {{ ref('areas') }} using (level, area)
order by scenario, reference, area, year
