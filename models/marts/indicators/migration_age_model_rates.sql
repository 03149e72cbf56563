with groups as (
    select
        * exclude (ages_from, ages_to, all_migrants, people, fitted, by_single_age),
        unnest(ages_from) as age_from,
        unnest(ages_to) as age_to,
        unnest(all_migrants) as migrants,
        unnest(people) as population,
        unnest(fitted) as fitted_share
    from {{ ref('int_age_model_inputs') }}
    inner join {{ ref('int_age_model_fits') }} using (schedule)
)

select
    level,
    area,
    area_name,
    scope = 'nation' as is_national,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    age_from,
    age_to,
    migrants,
    population,
    {{ per_cent('migrants', 'population') }} as migration_rate,
    100 * fitted_share as fitted_rate
from groups
inner join (
    select
        area,
        area_name
    from {{ ref('areas') }}
) using (area)
order by area, level, {{ migration_keys() }}, age_from
