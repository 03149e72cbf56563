-- Did each area's population change last year by births and deaths, or by migration?
select
    level,
    area_name,
    year,
    round(population - base_population) as change,
    round(births - deaths) as natural_change,
    round(population - base_population - births + deaths) as by_migration
from {{ ref('population_estimate_totals') }}
where nationality = 'total' and sex = 'total'
qualify year = max(year) over (partition by area)
order by level, change
