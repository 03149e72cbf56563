with estimates as (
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
    {% for count in ['population', 'unfitted_population', 'whole_persons', 'revised_population'] %}
        {{ strict_sum(count) }} as {{ count }}{{ ',' if not loop.last }}
    {% endfor %}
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
left join assumptions using (area, year, nationality)
inner join {{ ref('areas') }} using (area)
order by area, year, nationality, sex, age_from
