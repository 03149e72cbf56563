select
    areas.level,
    area,
    areas.area_name,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    age_from,
    nullif(last_age, 999) as age_to,
    if(age_from >= years, age_from - years, null) as start_age_from,
    if(age_from >= years, nullif(last_age, 999) - years, null) as start_age_to,
    survival_from,
    start_population,
    survival_ratio,
    closed_population,
    end_population,
    net_migrants_forward,
    net_migrants_reverse,
    (net_migrants_forward + net_migrants_reverse) / 2 as net_migrants_average,
    rate_on_start_population,
    rate_on_closed_population,
    {{ ratio('net_migrants_forward', 'end_population') }} as rate_on_end_population
from {{ ref('int_net_migration') }}
inner join {{ ref('areas') }} as areas using (area)
order by area, start_year, end_year, nationality, sex, survival_source, age_from
