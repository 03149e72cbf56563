select
    area,
    reference,
    list(year order by year) as years,
    list(round(reference_population) order by year) as persons
from (
    select distinct
        area,
        reference,
        year,
        reference_population
    from projection_comparisons
)
group by all
order by all
