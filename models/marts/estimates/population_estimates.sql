with totals as (
    select
        level,
        area,
        area_name,
        year,
        nationality,
        sex
    from {{ ref('population_estimate_totals') }}
),

estimates as (
    select * from {{ ref('int_estimates_by_age') }}
    left join {{ ref('int_revised_ages') }} using (area, nationality, sex, base_year, year, age_from)
),

all_sexes as (
    select * from estimates
    union all by name
    select
        area,
        year,
        nationality,
        'total' as sex,
        base_year,
        age_from,
        age_to,
        -- The weaker of the two sexes' methods.
        max(method) as method,
        {{ strict_sum('population') }} as population,
        {{ strict_sum('unfitted_population') }} as unfitted_population,
        {{ strict_sum('whole_persons') }} as whole_persons,
        {{ strict_sum('revised_population') }} as revised_population
    from estimates
    group by area, year, nationality, base_year, age_from, age_to
    having count(*) = 2
),

assumptions as (
    select
        area,
        year,
        nationality,
        {{ assumption_list() }} as assumptions
    from {{ ref('int_estimate_assumptions') }}
    where about in ('ages', 'schedules')
    group by all
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    age_from,
    age_to,
    base_year,
    method,
    population,
    whole_persons::bigint as whole_persons,
    unfitted_population,
    revised_population,
    assumptions
from all_sexes
inner join totals using (area, year, nationality, sex)
left join assumptions using (area, year, nationality)
order by area, year, nationality, sex, age_from
