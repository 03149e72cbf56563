with areas as (
    select * from {{ ref('areas') }}
)

select
    matrices.level,
    origin,
    origins.area_name as origin_name,
    destination,
    destinations.area_name as destination_name,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    migrants,
    {{ per_cent('migrants', 'origin_population') }} as migration_rate,
    expected_migrants,
    {{ ratio('migrants', 'expected_migrants') }} as preference_index,
    km as distance_km
from {{ ref('int_listed_flows') }} as flows
inner join {{ ref('int_flow_matrices') }} as matrices using (matrix)
inner join areas as origins on flows.origin = origins.area
inner join areas as destinations on flows.destination = destinations.area
