-- A heat map holds 50 areas: the busiest of the group. A cell of each area with itself keeps both axes in one order.
with parts as (
    select * from members
    where starts_with(key, 'parts:') and role = 'member'
),

flows as (
    select
        origins.key,
        migration_flows.*
    from migration_flows
    inner join parts as origins on migration_flows.origin = origins.area
    inner join parts as destinations
        on migration_flows.destination = destinations.area and origins.key = destinations.key
    inner join group_names on origins.key = group_names.key
    where sex = 'total' and nationality != 'foreign' and preference_index is not null
    qualify dense_rank() over (
        partition by origins.key, if(is_of_many, null, year)
        order by year desc, basis asc, interval_years asc, nationality desc
    ) = 1
),

busiest as (
    select
        key,
        year,
        origin as area,
        any_value(phrases([moved_in(year, basis, interval_years), whom(nationality)])) as scope
    from flows
    group by key, year, origin
    qualify
        row_number() over (partition by key, year order by sum(migrants) desc, origin asc) <= 50
        and count(*) over (partition by key, year) > 2
),

named as (
    select * from busiest
    inner join parts using (key, area)
)

select
    key,
    year::varchar as choice,
    destinations.name as series,
    origins.name as x,
    flows.preference_index as value,
    origins.scope
from named as origins
inner join named as destinations using (key, year)
left join (select * rename (key as own_key, year as own_year) from flows) as flows
    on (key, year, origins.area, destinations.area) = (own_key, own_year, flows.origin, flows.destination)
order by key asc, year desc, origins.place asc, destinations.place asc;

select
    key,
    choice,
    arg_max(worded('ties.finding', ends), (highest, -place)) as finding,
    phrases([any_value(among), any_value(scope)]) as scope
from ends
inner join group_names using (key)
group by key, choice;
