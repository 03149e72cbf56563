with years as (
    select * from population_estimate_totals
    where nationality != 'foreign'
    qualify nationality = arg_max(nationality, (year, nationality)) over (partition by area)
)

select
    area,
    nationality,
    sex,
    list(year order by year) as years,
    list(round(births) order by year) as births,
    list(round(-deaths) order by year) as deaths,
    list(round(net_migrants) order by year) as internal,
    list(
        if(
            coalesce(entries, exits, nullif(foreign_net_migrants, 0), nullif(nationality_acquisitions, 0)) is null,
            null,
            round(population - base_population - births + deaths - coalesce(net_migrants, 0))
        ) order by year
    ) as other
from years
group by all
order by all
