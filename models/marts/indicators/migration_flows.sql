with areas as (
    select
        codes.id,
        areas.area,
        areas.area_name
    from {{ ref('areas') }} as areas
    inner join {{ ref('int_flow_codes') }} as codes on areas.area = codes.code
)

select
    matrices.level,
    origins.area as origin,
    origins.area_name as origin_name,
    destinations.area as destination,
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
from ({{ with_distance(ref('int_listed_flows')) }}) as flows
inner join {{ ref('int_flow_matrices') }} as matrices using (matrix)
inner join areas as origins on flows.origin_id = origins.id
inner join areas as destinations on flows.destination_id = destinations.id
