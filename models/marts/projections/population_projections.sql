with named as (
    select
        scenario,
        areas.level,
        area,
        area_name,
        year,
        age_from,
        {{ group_end() }} as age_to,
        male,
        female,
        total
    from {{ ref('int_projected_population') }} as steps
    inner join {{ ref('int_scenarios') }} using (run)
    inner join {{ ref('areas') }} as areas using (area)
    where {{ is_projected('steps.run', 'steps.area', 'steps.year') }}
)

select
    scenario,
    level,
    area,
    area_name,
    year,
    sex,
    age_from,
    age_to,
    population
from (unpivot named on male, female, total into name sex value population)
