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
    select * from area_groups
    union all by name
    select
        *,
        'cohort' as method
    from {{ ref('int_national_estimates') }}
),

-- A group that its components drive below zero has no estimate.
estimates as (
    select
        * replace (
            if(least(population, unfitted_population) < -1e-6, null, greatest(population, 0)) as population,
            if(least(population, unfitted_population) < -1e-6, null, whole_persons) as whole_persons
        )
    from all_areas
    inner join (
        select
            {{ chain }},
            year,
            next_census_year
        from {{ ref('int_estimate_years') }}
    ) using ({{ chain }}, year)
),

closures as (
    select
        {{ chain }},
        age_from,
        reference_population - population as closure
    from ({{ with_reference('(select * from estimates where year = next_census_year)') }})
    where kind = 'census'
),

revised as (
    select
        *,
        {{ revised_population('closure') }} as revised_population
    from estimates
    left join closures using ({{ chain }}, age_from)
),

all_sexes as (
    select * from revised
    union all by name
    select
        area,
        year,
        nationality,
        'total' as sex,
        base_year,
        age_from,
        age_to,
        max(method) as method,
        {% for count in ['population', 'unfitted_population', 'whole_persons', 'revised_population'] %}
            {{ strict_sum(count) }} as {{ count }}{{ ',' if not loop.last }}
        {% endfor %}
    from revised
    group by area, year, nationality, base_year, age_from, age_to
    having count(*) = 2
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    age_from::integer as age_from,
    age_to::integer as age_to,
    base_year,
    method,
    population,
    whole_persons::bigint as whole_persons,
    unfitted_population,
    revised_population
from all_sexes
inner join {{ ref('areas') }} using (area)
order by area, year, nationality, sex, age_from
