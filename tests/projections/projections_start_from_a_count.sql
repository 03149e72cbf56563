-- The base that comes out of the steps is one of the populations published for that area, year and sex.
with bases as (
    select
        scenario,
        area,
        year,
        sex,
        sum(population) as base_population
    from {{ ref('population_projections') }}
    inner join {{ ref('projection_scenarios') }} using (scenario, level)
    where year = base_year and (sex = 'total') = (open_age is null)
    group by all
)

select
    scenario,
    area,
    sex
from bases
inner join {{ ref('population_totals') }} using (area, year, sex)
where nationality = 'total' and base_population > 0
group by all
having min(abs(base_population - population)) > 0.5
