-- Each pair's flow as given, over ages and months.
with codes as (
    select * from {{ ref('int_flow_codes') }}
),

summed as (
    select
        slice,
        origin_id,
        destination_id,
        bit_or(1 << coalesce(month, 0)) as month_bits,
        {{ strict_sum('migrants') }} as migrants
    from {{ ref('int_flow_cells') }}
    group by all
)

select
    summed.*,
    origins.is_area as has_origin,
    destinations.is_area as has_destination,
    origins.is_unknown or destinations.is_unknown as has_unknown_end
from summed
inner join codes as origins on summed.origin_id = origins.id
inner join codes as destinations on summed.destination_id = destinations.id
