select * from {{ ref('population_projections') }}
where not coalesce(population >= 0 and isfinite(population), false)
