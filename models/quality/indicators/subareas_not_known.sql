-- Moves within an area that give no Courgeau's K, as the number of areas within it is not known.
select
    'note' as severity,
    level as cause,
    area,
    min(year) as year,
    max(year) as last_year
from {{ ref('area_migration') }}
where within_area is not null and subareas is null
group by all
