-- Each area's moves and population on the age groups that they share.
{% set keys = 'area, ' ~ migration_keys() %}
{% set measures = ['in_migrants', 'out_migrants', 'net_migrants', 'within_area'] %}

with moves as (
    select * from {{ ref('int_area_moves') }}
    where by_age
),

denominators as not materialized (
    select * from {{ ref('int_denominators') }}
    where by_age
),

schedules as (
    select
        {{ keys }},
        population_year,
        if(population_year is null, 1, 2) as parts
    from moves
    left join denominators using (area, year, nationality, sex, age_from)
    where age_from = 0
),

parts as (
    select
        schedules.*,
        age_from,
        age_to,
        {{ measures | join(', ') }},
        if(parts = 2, 0, null) as population
    from schedules
    inner join moves using ({{ keys }})
    union all
    select
        schedules.*,
        age_from,
        age_to,
        {{ '0, ' * measures | length }}
        population
    from schedules
    inner join denominators using (area, year, nationality, sex)
),

aligned as (
    {{ sum_schedules('parts', keys ~ ', population_year', whole='parts', measures=measures + ['population']) }}
)

select
    level,
    aligned.*
from aligned
inner join {{ ref('int_areas') }} using (area)
