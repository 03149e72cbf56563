select
    level,
    area,
    area_name,
    year,
    kind,
    nationality,
    sex,
    population
from {{ ref('int_population') }}
inner join {{ ref('areas') }} using (area)
where not by_age
order by area, year, kind, nationality, sex
