-- Each area's moves of all ages, beside the population that its rates are taken over.
with moves as (
    select * from {{ ref('int_area_moves') }}
    where not by_age
),

denominators as (
    select * from {{ ref('int_denominators') }}
    where not by_age
)

select
    level,
    area,
    {{ migration_keys() }},
    smallest_areas,
    source,
    in_migrants,
    out_migrants,
    net_migrants,
    within_area,
    population,
    population_year
from moves
inner join {{ ref('int_areas') }} using (area)
left join denominators using (area, year, nationality, sex)
where coalesce(in_migrants, out_migrants, net_migrants, within_area) is not null or source = 'flows'
