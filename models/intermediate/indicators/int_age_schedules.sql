-- Migrants and population by age, in three scopes: all moves between a level's areas (`nation`),
-- moves out of an area (`out`), and moves between the areas within it (`within`).
{% set keys = 'level, ' ~ migration_keys() %}

with moves as (
    select * from {{ ref('int_area_age_moves') }}
),

-- As in the totals, the nation's moves leave out those to unknown places, here in equal shares at all ages.
unknown_shares as (
    select
        area,
        {{ migration_keys() }},
        out_to_unknown / out_migrants as unknown_share
    from {{ ref('int_area_totals') }}
    where out_to_unknown > 0
),

members as (
    select * replace (out_migrants * (1 - coalesce(unknown_share, 0)) as out_migrants) from moves
    left join unknown_shares using (area, {{ migration_keys() }})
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
