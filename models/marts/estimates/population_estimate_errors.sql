with bases as (
    select distinct
        area,
        kind as base_kind
    from {{ ref('int_serving_counts') }}
    where purpose = 'estimates'
),

of_totals as (
    select
        totals.*,
        false as by_age,
        0 as age_from,
        kind,
        given.population as reference_population
    from {{ ref('population_estimate_totals') }} as totals
    inner join {{ ref('int_population') }} as given using (area, year, nationality, sex)
    where not given.by_age
),

compared as (
    select * from of_totals
    union all by name
    select
        *,
        true as by_age
    from ({{ with_reference(ref('population_estimates')) }})
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    kind,
    by_age,
    age_from,
    age_to,
    base_year,
    population,
    reference_population,
    population - reference_population as error,
    {{ per_cent('population - reference_population', 'reference_population') }} as error_per_cent
from compared
inner join bases using (area)
-- Official estimates carry a census forward, so they count the same people.
where (kind = base_kind or kind = 'estimate' and base_kind = 'census') and reference_population is not null
order by area, year, nationality, sex, kind, by_age, age_from
