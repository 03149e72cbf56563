with runs as (
    select * from {{ ref('int_scenarios') }}
    semi join (
        select * from {{ ref('int_rate_sets') }}
        where is_by_nationality
    ) using (rates)
),

cells as (
    select
        scenario,
        area,
        year,
        sex,
        {{ ages_of('population') }} as age_from,
        unnest(citizens) as citizen,
        unnest(population) as everyone
    from {{ ref('int_cohort_steps') }}
    inner join runs using (run)
),

summed as (
    select
        scenario,
        ancestor as area,
        year,
        coalesce(cells.sex, 'total') as sex,
        age_from,
        sum(citizen) as citizen,
        greatest(sum(everyone - citizen), 0) as "foreign"
    from cells
    inner join {{ ref('int_scenario_areas') }} using (scenario, area)
    group by grouping sets ((scenario, ancestor, year, age_from, cells.sex), (scenario, ancestor, year, age_from))
)

select
    scenario,
    areas.level,
    area,
    area_name,
    year,
    nationality,
    sex,
    age_from,
    {{ group_end() }} as age_to,
    population
from (unpivot summed on citizen, "foreign" into name nationality value population)
inner join runs using (scenario)
inner join {{ ref('areas') }} as areas using (area)
