{% set adjustments = [
    'births_adjustment', 'migration_adjustment', 'assumed_migrants', 'clipping', 'control_adjustment',
] %}

with runs as (
    select * from {{ ref('int_projection_runs') }}
    where scenario is not null
),

cohorts as (
    select
        run,
        area,
        year,
        sex,
        {{ ages_of('start_population') }} as age_from,
        {% for component in projection_components() %}
            unnest({{ component }}) as {{ component }},
        {% endfor %}
        unnest(if(len(start_population) = 1, [list_sum(population)], population)) as population
    from {{ ref('int_projection_steps') }}
    where start_population is not null
    union all by name
    select * from {{ ref('int_projection_baselines') }}
    where start_population is not null
),

summed as (
    select
        run,
        ancestor as area,
        year,
        coalesce(sex, 'total') as sex,
        age_from,
        {% for component in projection_components() %}
            {% if component in adjustments %}
                coalesce(sum({{ component }}), 0) as {{ component }},
            {% else %}
                sum({{ component }}) as {{ component }},
            {% endif %}
        {% endfor %}
        sum(population) as end_population,
        bool_or(ancestor != cohorts.area) as is_sum
    from cohorts
    inner join runs using (run)
    inner join {{ ref('int_projection_members') }} using (scenario, area)
    group by grouping sets ((run, ancestor, year, age_from, sex), (run, ancestor, year, age_from))
    having cohorts.sex is distinct from 'total'
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year - 5 as start_year,
    year as end_year,
    sex,
    age_from,
    {{ detail_end() }} as age_to,
    -- A larger area's gross moves would count those between its parts.
    summed.* exclude (run, area, year, sex, age_from, is_sum) replace (
        if(is_sum, null, in_migrants) as in_migrants, if(is_sum, null, out_migrants) as out_migrants
    )
from summed
inner join runs using (run)
inner join {{ ref('areas') }} as areas using (area)
order by run, area, year, sex, age_from
