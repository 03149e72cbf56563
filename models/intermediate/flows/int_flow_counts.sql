-- Each pair's flow as given, over ages and months. A row whose ends are at two levels has no given_level.
with areas as (
    select * from {{ ref('int_areas') }}
),

summed as (
    select
        origin,
        destination,
        {{ migration_keys() }},
        age != 'total' as by_age,
        month is not null as by_month,
        bit_or(1 << coalesce(month, 0)) as month_bits,
        {{ strict_sum('migrants') }} as migrants
    from {{ ref('stg_flows') }}
    group by all
)

select
    summed.*,
    origins.area is not null as has_origin,
    destinations.area is not null as has_destination,
    if(origins.level != destinations.level, null, coalesce(origins.level, destinations.level)) as given_level
from summed
left join areas as origins on summed.origin = origins.area
left join areas as destinations on summed.destination = destinations.area
