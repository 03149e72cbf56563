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
    areas.level,
    given.*
from given
inner join {{ ref('int_areas') }} as areas on given.origin = areas.area
where given.origin != given.destination and given.km is not null
