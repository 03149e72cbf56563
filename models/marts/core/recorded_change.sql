select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    births,
    deaths,
    births - deaths as natural_change,
    in_migrants,
    out_migrants,
    net_migrants,
    entries,
    exits
from {{ ref('int_recorded_change') }}
inner join {{ ref('areas') }} using (area)
order by area, year, nationality, sex
