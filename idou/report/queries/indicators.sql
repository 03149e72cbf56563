select
    level,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    areas,
    round(migrants) as migrants,
    cmi,
    mei,
    anmr
from migration_indicators
order by all
