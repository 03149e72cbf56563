with by_sex as (
    unpivot {{ ref('int_projected_population') }} on male, female, total into name sex value population
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year,
    sex,
    age_from,
    {{ five_year_end() }} as age_to,
    by_sex.population
from by_sex
inner join {{ ref('int_projection_runs') }} using (run)
inner join {{ ref('areas') }} as areas using (area)
