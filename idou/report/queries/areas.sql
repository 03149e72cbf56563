select
    '' as key,
    area,
    level,
    area_name,
    area_name_en,
    parent,
    depth,
    lat,
    lon,
    (
        select arg_max(counts.population, counts.year) from report_counts as counts
        where counts.area = areas.area and counts.sex = 'total'
    ) as population
from areas
order by depth, area
