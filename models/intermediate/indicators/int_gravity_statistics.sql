-- All that the Poisson fit of distance decay needs of a matrix: its margins, and its migrants' mean log distance.
with numbered as (
    select
        level,
        id as area_id,
        row_number() over (partition by level order by id) - 1 as position
    from {{ ref('int_flow_codes') }}
    where is_area
    qualify count(*) over (partition by level) <= {{ setting('distance_decay_max_areas') }}
),

origins as (
    select
        matrix,
        origin_id as area_id,
        sum(migrants) as migrants,
        sum(migrants * ln(if(km > 0, km, null))) as log_km,
        bool_and(coalesce(km > 0, false)) as has_distances
    from {{ ref('int_pair_distances') }}
    group by all
),

destinations as (
    select
        matrix,
        destination_id as area_id,
        sum(migrants) as migrants
    from ({{ listed_flows() }})
    group by all
),

usable as (
    select
        matrix,
        level,
        sum(log_km) / sum(migrants) as mean_log_km
    from origins
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    group by all
    having bool_and(has_distances)
)

select
    usable.*,
    numbered.area_id,
    numbered.position,
    coalesce(origins.migrants, 0) as departures,
    coalesce(destinations.migrants, 0) as arrivals
from usable
inner join numbered using (level)
left join origins using (matrix, area_id)
left join destinations using (matrix, area_id)
