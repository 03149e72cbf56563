select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    list(age_from order by age_from) as ages,
    list(migration_rate order by age_from) as rates
from migration_by_age
group by all
having count(migration_rate) > 0
order by all
