-- The nation and the areas by age, in one table. A group that its components drive below zero has no estimate.
{% set chain = 'area, nationality, sex, base_year' %}

with area_groups as (
    select
        {{ chain }},
        year,
        5 * (generate_subscripts(populations, 1) - 1) as age_from,
        if(age_from = 5 * (len(populations) - 1), null, age_from + 4) as age_to,
        unnest(populations) as population,
        unnest(unfitted) as unfitted_population,
        unnest(whole_persons) as whole_persons,
        case
            when not has_parent_ages then 'scaled'
            when status = 'converged' then 'fitted'
            else 'fixed_rounds'
        end as method
    from {{ ref('int_area_estimates') }}
    where populations[1] is not null
),

all_areas as (
    select
        *,
        unfitted_population as lowest
    from area_groups
    union all by name
    select
        *,
        population as lowest,
        'cohort' as method
    from {{ ref('int_national_estimates') }}
)

select
    {{ chain }},
    year,
    age_from::integer as age_from,
    age_to::integer as age_to,
    method,
    if(lowest < -1e-6, lowest, null) as shortfall,
    if(shortfall is null, greatest(population, 0), null) as population,
    if(shortfall is null, whole_persons, null)::bigint as whole_persons,
    unfitted_population
from all_areas
