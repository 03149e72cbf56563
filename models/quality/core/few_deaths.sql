-- A life table that rests on fewer than 50 deaths.
with tables as (
    select
        area,
        year,
        sum(deaths) as deaths
    from {{ ref('int_death_rates') }}
    group by area, year, sex
)

select
    'note' as severity,
    'small areas' as cause,
    area,
    year,
    min(deaths) as amount
from tables
group by area, year
having round(amount) < 50
