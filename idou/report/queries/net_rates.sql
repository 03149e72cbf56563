select
    area,
    start_year,
    end_year,
    sex,
    list(age_from order by age_from) as ages,
    list(round(qx, 4) order by age_from) as qx,
    list(round(lx, 3) order by age_from) as lx
from net_migration_life_tables
semi join report_periods using (level, start_year, end_year, nationality, survival_source)
group by all
order by all
