{% set keys = 'matrix, sex, breakdown, area_id, age_from' %}

with means as (
    select
        {{ keys }},
        area,
        age_to,
        is_estimated,
        sum(migrants) as migrants,
        {{ strict_sum('migrant_km') }} / sum(migrants) as mean_distance_km
    from {{ ref('int_distance_bands') }}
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
left join {{ ref('int_median_distances') }} using ({{ keys }})
inner join (select * exclude (sex) from {{ ref('int_flow_matrices') }}) as matrices using (matrix)
inner join {{ ref('areas') }} using (area)
order by area, matrix, sex, breakdown, age_from
