select
    level,
    area,
    area_name,
    baseline,
    variant,
    year,
    population,
    under_15,
    population - under_15 - aged_65_up as aged_15_64,
    aged_65_up,
    women_20_39
from {{ ref('int_vision_populations') }}
inner join {{ ref('int_vision_baselines') }} using (area)
inner join {{ ref('areas') }} using (area)
order by area, variant, year
