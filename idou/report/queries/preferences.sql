-- A heat map holds 50 areas: a whole level, or else the busiest within each parent.
with grouped as (
    select
        areas.area,
        if(report_levels.areas <= 50, 'level:' || level, 'area:' || areas.parent) as key
    from areas
    inner join report_levels using (level)
),

flows as (
    select
        origins.key,
        report_flows.*
    from report_flows
    inner join grouped as origins on report_flows.origin = origins.area
    inner join grouped as destinations on report_flows.destination = destinations.area
    where origins.key = destinations.key and preference_index is not null
),

busiest as (
    select origin as area from flows
    group by key, origin
    qualify row_number() over (partition by key order by sum(migrants) desc, origin asc) <= 50
)

select
    key,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    list(origin order by origin, destination) as origins,
    list(destination order by origin, destination) as destinations,
    list(preference_index order by origin, destination) as indices
from flows
where origin in (select area from busiest) and destination in (select area from busiest)
group by all
order by all
