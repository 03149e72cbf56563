{% set keys = 'matrix, sex, breakdown, area, age_from' %}

with bands as (
    select * from {{ ref('int_distance_bands') }}
),

means as (
    select
        {{ keys }},
        age_to,
        is_estimated,
        sum(migrants) as migrants,
        {{ strict_sum('migrant_km') }} / sum(migrants) as mean_distance_km
    from bands
    group by all
),

-- Only the band in which half the migrants are reached needs sorting.
median_bands as (
    select
        {{ keys }},
        band,
        all_migrants / 2 * (1 - 1e-12) - nearer_migrants as still_to_reach
    from bands
    where is_complete and still_to_reach > 0 and still_to_reach <= migrants
),

reached as (
    select
        {{ keys }},
        km
    from (
        select
            *,
            floor(km / {{ setting('distance_band_km') }})::integer as band
        from {{ ref('int_distance_counts') }}
    )
    inner join median_bands using ({{ keys }}, band)
    qualify sum(migrants) over (partition by {{ keys }} order by km) >= still_to_reach
),

medians as (
    select
        {{ keys }},
        min(km) as median_distance_km
    from reached
    group by all
)

select
    matrices.level,
    breakdown,
    area,
    area_name,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_from,
    age_to,
    is_estimated,
    migrants,
    mean_distance_km,
    median_distance_km
from means
left join medians using ({{ keys }})
inner join (select * exclude (sex) from {{ ref('int_flow_matrices') }}) as matrices using (matrix)
inner join {{ ref('areas') }} using (area)
order by area, matrix, sex, breakdown, age_from
