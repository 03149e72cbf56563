select
    level,
    area,
    area_name,
    year,
    kind,
    nationality,
    sex,
    age_from,
    age_to,
    population
from {{ ref('int_population') }}
inner join {{ ref('areas') }} using (area)
where by_age
order by area, year, kind, nationality, sex, age_from
