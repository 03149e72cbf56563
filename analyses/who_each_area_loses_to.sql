-- To which one area does each area lose most people, net?
with latest as (
    select * from {{ ref('migration_flows') }}
    where basis = 'event' and nationality = 'total' and sex = 'total'
    qualify year = max(year) over (partition by level)
)

select
    outward.level,
    outward.year,
    outward.origin_name as area_name,
    outward.destination_name as loses_to,
    -- A pair with no row is a zero flow; a suppressed one is null.
    outward.migrants - if(back.origin is null, 0, back.migrants) as net_loss
from latest as outward
left join latest as back on outward.origin = back.destination and outward.destination = back.origin
where net_loss > 0
qualify rank() over (partition by outward.origin order by net_loss desc) = 1
order by outward.level asc, net_loss desc
