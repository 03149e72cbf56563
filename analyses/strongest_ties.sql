-- Which pairs of areas exchange far more people than their sizes explain?
with latest as (
    select * from {{ ref('migration_flows') }}
    where basis = 'event' and nationality = 'total' and sex = 'total' and preference_index is not null
    qualify year = max(year) over (partition by level)
)

select
    level,
    year,
    origin_name,
    destination_name,
    migrants,
    round(preference_index, 1) as times_expected,
    round(distance_km) as distance_km
from latest
qualify rank() over (partition by level order by preference_index desc) <= 10
order by level asc, preference_index desc
