-- The histogram of distances, with the running totals that locate the median's band. A null band has no distance.
{% set keys = 'matrix, sex, breakdown, area, age_from' %}

with bands as (
    select
        {{ keys }},
        age_to,
        is_estimated,
        floor(km / {{ setting('distance_band_km') }})::integer as band,
        sum(migrants) as migrants,
        sum(migrants * km) as migrant_km
    from {{ ref('int_distance_counts') }}
    where migrants > 0
    group by all
)

select
    *,
    sum(migrants) over (partition by {{ keys }} order by band) - migrants as nearer_migrants,
    sum(migrants) over distribution as all_migrants,
    bool_and(band is not null) over distribution as is_complete
from bands
window distribution as (partition by {{ keys }})
