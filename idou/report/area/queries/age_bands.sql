-- From the first scenario with yearly steps, else the first of any.
with bands as (
    select demand.* from projected_demand as demand
    inner join projection_scenarios using (scenario)
    where area = getvariable('area')
    qualify dense_rank() over (order by step_years asc, is_headline desc, scenario asc) = 1
),

measures as (
    select
        *,
        unnest(['band_people', 'band_demand']) as measure,
        unnest([population, demand]) as value
    from bands
)

select
    format(word(measure), band, scenario) as series,
    year as x,
    value
from measures
where value is not null and (measure = 'band_people' or demand != population)
order by band asc, measure desc, year asc
