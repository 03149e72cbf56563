-- With no outlines, nothing says which areas adjoin. Others of its head stand in, and are called what they are.
create temporary table neighbours as
with families as (
    select
        places.*,
        latest_counts.population,
        count(*) over (partition by head, places.level) as family_size,
        count(lat) over (partition by head, places.level) = family_size as is_located
    from places
    left join latest_counts using (area)
),

stand_ins as (
    select
        own.area,
        others.area as other,
        case when own.family_size <= 11 then 'all' when own.is_located then 'near' else 'alike' end as relation
    from families as own
    inner join families as others on own.head = others.head and own.level = others.level and own.area != others.area
    where
        own.area in (select subjects.area from subjects)
        and own.area not in (select outlined.area from outlined_neighbours as outlined)
    qualify row_number() over (
        partition by own.area
        order by
            if(
                own.is_located,
                pow(others.lat - own.lat, 2) + pow((others.lon - own.lon) * cos(radians(own.lat)), 2),
                abs(ln(1 + others.population) - ln(1 + own.population))
            ),
            others.area
    ) <= if(relation = 'all', 10, 5)
)

select * from stand_ins
union all
select
    area,
    other,
    if(touches, 'adjoining', 'island') as relation
from outlined_neighbours
semi join subjects using (area);

-- A figure is made once for each key, and shown for every area that has it. The top area looks at its parts.
create temporary table keys as
with levels as (
    select
        area,
        coalesce(if(parent is null, (
            select mode(parts.level order by parts.level) from places as parts
            where parts.head = subjects.area
        ), null), level) as level
    from subjects
),

-- Moves are often published for the larger areas alone.
moving as (
    select
        lineage.area,
        arg_min(places.level, lineage.steps) as level
    from lineage
    inner join places on lineage.ancestor = places.area
    where places.level in (select indicators.level from migration_indicators as indicators) and places.depth > 0
    group by lineage.area
)

select
    area,
    unnest(['area', 'family', 'peers', 'parts', 'neighbours', 'level', 'moves', 'all']) as whom,
    unnest([
        area, 'parts:' || head, 'parts:' || coalesce(head, area), 'parts:' || area, 'neighbours:' || area,
        'level:' || levels.level, 'moves:' || coalesce(moving.level, levels.level), 'all'
    ]) as key
from subjects
inner join levels using (area)
left join moving using (area);

-- The areas of each group. Only members are ranked and mapped: the others are larger, and are there to be read against.
create temporary table members as
with listed as (
    select
        'parts:' || head as key,
        area,
        if(is_group, 'group', 'member') as role,
        2 as place
    from places
    union all
    select
        'parts:' || area as key,
        area,
        'head' as role,
        1 as place
    from places
    where area in (select parts.head from places as parts)
    union all
    select
        'level:' || level as key,
        area,
        'member' as role,
        1 as place
    from places
    qualify count(distinct head) over (partition by level) > 1
    union all
    select distinct
        'neighbours:' || area as key,
        unnest([area, other, head]) as area,
        unnest(['member', 'member', 'head']) as role,
        unnest([1, 2, 3]) as place
    from neighbours
    inner join places using (area)
)

select
    key,
    area,
    name,
    role,
    row_number() over (partition by key order by place, area) as place
from listed
inner join places using (area)
where key in (select keys.key from keys);

create temporary table group_names as
select
    key,
    count(*) filter (where role = 'member') as areas,
    any_value(name) filter (where role = 'head') as head,
    case
        when starts_with(key, 'level:') then worded('among.level', { 'level': key[7:], 'areas': areas })
        else worded('among.' || coalesce(any_value(relation), 'parts'), { 'head': head, 'areas': areas })
    end as among,
    bool_or(is_one_of_many) as is_of_many
from members
inner join (
    select
        area,
        is_one_of_many
    from places
) using (area)
left join (
    select distinct
        'neighbours:' || area as key,
        relation
    from neighbours
) using (key)
group by key;
