select
    area,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    list(age_from order by age_from) as ages,
    list(round(in_rate, 2) order by age_from) as in_rates,
    list(round(out_rate, 2) order by age_from) as out_rates
from area_migration_by_age
inner join report_levels using (level)
group by area, year, basis, interval_years, nationality, sex, is_large
having count(in_rate) + count(out_rate) > 0
qualify not is_large or year = max(year) over (partition by area)
order by all
