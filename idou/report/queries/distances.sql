-- The nation's histogram is keyed by level, and an origin's by its area.
select
    if(breakdown = 'nation', 'level:' || level, 'area:' || area) as key,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    mean_distance_km,
    median_distance_km,
    max(km_to - km_from) as band_km,
    list(km_from order by km_from) as km,
    list(round(share, 2) order by km_from) as shares
from migration_distance_bands
inner join migration_distances using (level, breakdown, area, year, basis, interval_years, nationality, sex, age_from)
inner join report_levels using (level)
where breakdown = 'nation' or breakdown = 'origin' and mean_distance_km is not null
group by key, year, basis, interval_years, nationality, sex, mean_distance_km, median_distance_km, is_large, breakdown
having mean_distance_km is not null
qualify not is_large or breakdown = 'nation' or year = max(year) over (partition by key)
order by all
