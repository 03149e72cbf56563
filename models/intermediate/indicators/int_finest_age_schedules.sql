-- The schedules of the nation and of moves out, by single age wherever the moves are.
-- The caveat says where the people of each single age come from.
{% set keys = 'area, ' ~ migration_keys() %}

with single_ages as (
    select * from {{ ref('int_single_age_moves') }}
),

-- Most workspaces have no such moves, and their schedules stand as they are.
systems as (
    select distinct
        level,
        {{ migration_keys() }}
    from single_ages
),

finest as (
    select * from {{ ref('int_area_age_moves') }}
    semi join systems using (level, {{ migration_keys() }})
    anti join
        (select * exclude (age_from) rename (group_from as age_from) from single_ages)
        using ({{ keys }}, age_from)
    union all by name
    select * exclude (group_from, count_year, count_kind) from single_ages
),

sources as (
    select
        scopes.scope,
        level,
        if(scopes.scope = 'nation', {{ nation() }}, single_ages.area) as area,
        {{ migration_keys() }},
        say(
            if(count(count_year) = 0, 'single_ages.graduated', 'single_ages.counted'),
            json_object('year', mode(count_year order by count_year), 'kind', mode(count_kind order by count_kind))
        ) as words
    from single_ages
    cross join (values ('nation'), ('out')) as scopes (scope)
    group by all
)

select
    schedules.*,
    sources.words['en'] as caveat,
    sources.words['ja'] as caveat_ja
from ({{ age_schedules('finest', {'out': 'out_migrants'}) }}) as schedules
left join sources using (scope, level, {{ keys }})
union all by name
select * from {{ ref('int_age_schedules') }}
anti join systems using (level, {{ migration_keys() }})
where scope != 'within'
