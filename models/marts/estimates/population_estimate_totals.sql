{% set keys = 'area, year, nationality, sex' %}
{% set counts = ['base_population'] + change_terms()
    + ['population', 'whole_persons', 'error_of_closure', 'revised_population', 'in_migrants', 'out_migrants'] %}

with estimates as (
    select
        *,
        max(if(year = next_census_year, next_census_population - population, null))
            over (partition by area, nationality, sex, base_year) as closure
    from {{ ref('int_estimate_totals') }}
    left join {{ ref('int_whole_totals') }} using ({{ keys }}, base_year)
    where is_estimated
),

closed as (
    select
        *,
        if(year = next_census_year, closure, null) as error_of_closure,
        {{ with_closure('closure') }} as revised,
        if(revised > -1e-6, abs(revised), null) as revised_population
    from estimates
),

all_sexes as (
    select * from closed
    union all by name
    select
        area,
        year,
        nationality,
        'total' as sex,
        base_year,
        -- A term that only one sex has is in the population, so it must be in the equation too.
    {% for count in counts %}
        {% if count in change_terms() %}sum({{ count }}){% else %}{{ strict_sum(count) }}{% endif %}
            as {{ count }}{{ ',' if not loop.last }}
    {% endfor %}
    from closed
    group by area, year, nationality, base_year
    having count(*) = 2
),

assumptions as (
    select
        area,
        year,
        nationality,
        {{ assumption_list() }} as assumptions
    from {{ ref('int_estimate_assumptions') }}
    where about in ('totals', 'schedules')
    group by all
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    base_year,
    {% for count in counts %}
        {{ count }}::{{ 'bigint' if count == 'whole_persons' else 'double' }} as {{ count }},
    {% endfor %}
    assumptions
from all_sexes
inner join {{ ref('areas') }} using (area)
left join assumptions using (area, year, nationality)
order by {{ keys }}
