-- Each area's moves of all ages, beside the population that its rates are taken over.
with moves as (
    select * from {{ ref('int_area_moves') }}
    where not by_age
),

denominators as (
    select * from {{ ref('int_denominators') }}
    where not by_age
),

unknown_ends as (
    select
        area,
        {{ migration_keys() }},
        in_migrants as in_flows,
        out_migrants as out_flows,
        in_from_unknown,
        out_to_unknown
    from {{ ref('int_flow_areas') }}
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    where in_from_unknown + out_to_unknown > 0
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
    -- Given moves are known to hold the flows with an unknown end only if they equal the flows' margins.
    if(abs(in_migrants - in_flows) < 0.5, in_from_unknown, 0) as in_from_unknown,
    if(abs(out_migrants - out_flows) < 0.5, out_to_unknown, 0) as out_to_unknown,
    within_area,
    is_within_summed,
    population,
    population_year
from moves
inner join {{ ref('int_areas') }} using (area)
left join denominators using (area, year, nationality, sex)
left join unknown_ends using (area, {{ migration_keys() }})
where coalesce(in_migrants, out_migrants, net_migrants, within_area) is not null or source = 'flows'
