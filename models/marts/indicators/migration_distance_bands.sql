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
    band * {{ setting('distance_band_km') }}::double as km_from,
    (band + 1) * {{ setting('distance_band_km') }}::double as km_to,
    migrants,
    {{ per_cent('migrants', 'all_migrants') }} as share
from {{ ref('int_distance_bands') }}
inner join (select * exclude (sex) from {{ ref('int_flow_matrices') }}) as matrices using (matrix)
inner join {{ ref('areas') }} using (area)
order by area, matrix, sex, breakdown, age_from, band
