select
    area,
    start_year,
    end_year,
    sex,
    [nationality] as nationalities,
    [survival_source] as sources,
    min(age_from) = 0 as from_birth,
    list(age_from order by age_from) as ages,
    list(round(qx, 4) order by age_from) as qx,
    list(round(lx, 3) order by age_from) as lx
from net_migration_life_tables
semi join report_rates using (area, start_year, end_year, nationality, sex, survival_source)
group by all
order by all
