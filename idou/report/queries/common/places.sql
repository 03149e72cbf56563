-- A name that two areas share gains its parent's, or else its code.
create temporary table places as
with plain as (
    select
        areas.*,
        coalesce(in_language(areas.area_name_en, areas.area_name), areas.area) as plain_name,
        in_language(parents.area_name_en, parents.area_name) as parent_name,
        parents.parent as grandparent
    from areas
    left join areas as parents on areas.parent = parents.area
),

-- A group stands among areas of the level of its own parts, as 浜通り does among Fukushima's towns.
mere_groups as (
    select distinct plain.parent as area from plain
    semi join areas as uncles on plain.grandparent = uncles.parent and plain.level = uncles.level
)

select
    plain.* exclude (plain_name, parent_name, grandparent),
    case
        when count(*) over (partition by plain_name) = 1 then plain_name
        else worded('name_in', {
            'name': plain_name,
            'place': if(count(*) over (partition by plain_name, parent_name) = 1, coalesce(parent_name, area), area)
        })
    end as name,
    area in (select mere_groups.area from mere_groups) as is_group,
    -- The area whose parts it is compared with.
    if(parent in (select mere_groups.area from mere_groups), grandparent, parent) as head,
    -- So that a report of thousands of areas stays small, these have only their latest year or period.
    getvariable('only_area') is null and count(*) over (partition by level) > 100 as is_one_of_many
from plain;

create temporary table subjects as
select * from places
where area = coalesce(getvariable('only_area'), area);

-- Each area with itself and all above it.
create temporary table lineage as
with recursive climbed as (
    select
        area,
        area as ancestor,
        0 as steps
    from places
    union all
    select
        climbed.area,
        places.parent as ancestor,
        climbed.steps + 1 as steps
    from climbed
    inner join places on climbed.ancestor = places.area
    where places.parent is not null
)

select * from climbed;
