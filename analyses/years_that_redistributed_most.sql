-- In which five years did migration shift the population most, and was that by volume or by one-sidedness?
select
    level,
    nationality,
    year,
    round(anmr, 3) as anmr,
    round(cmi, 2) as cmi,
    round(mei, 1) as mei
from {{ ref('migration_indicators') }} as indicators
where basis = 'event' and sex = 'total' and indicators.anmr is not null
qualify rank() over (partition by level, nationality order by indicators.anmr desc) <= 5
order by level asc, nationality asc, indicators.anmr desc
