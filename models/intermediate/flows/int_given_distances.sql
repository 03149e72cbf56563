-- The distances in the input. One given in a single direction holds for both.
with given as (
    select
        origin,
        destination,
        arg_min(km, is_reversed) as km
    from (
        select
            unnest([origin, destination]) as origin,
            unnest([destination, origin]) as destination,
            unnest([false, true]) as is_reversed,
            km
        from {{ ref('stg_distances') }}
    )
    group by all
)

select
    origins.level,
    origins.id as origin_id,
    destinations.id as destination_id,
    given.km
from given
inner join {{ ref('int_flow_codes') }} as origins on given.origin = origins.code
inner join {{ ref('int_flow_codes') }} as destinations on given.destination = destinations.code
where origins.is_area and given.origin != given.destination and given.km is not null
