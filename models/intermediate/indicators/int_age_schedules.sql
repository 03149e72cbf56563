-- Migrants and population by age, in three scopes: all moves between a level's areas (`nation`),
-- moves out of an area (`out`), and moves between the areas within it (`within`).
{% set keys = 'level, ' ~ migration_keys() %}

with moves as (
    select * from {{ ref('int_area_age_moves') }}
),

members as (
    select * from moves
    inner join (
        select
            {{ keys }},
            areas
        from {{ ref('int_migration_systems') }}
        where is_closed
    ) using ({{ keys }})
),

nation as ({{ sum_schedules('members', keys, whole='areas', measures=['out_migrants', 'population']) }}),

scopes as (
    select
        'nation' as scope,
        {{ nation() }} as area,
        * rename (out_migrants as migrants)
    from nation
    {% for scope, measure in [('out', 'out_migrants'), ('within', 'within_area')] %}
        union all by name
        select
            '{{ scope }}' as scope,
            area,
            {{ keys }},
            age_from,
            age_to,
            {{ measure }} as migrants,
            population
        from moves
    {% endfor %}
)

select
    *,
    bool_and(migrants + population is not null) over schedule as is_complete
from scopes
window schedule as (partition by scope, area, {{ keys }})
qualify count(migrants) over schedule > 0 and count(*) over schedule > 1
