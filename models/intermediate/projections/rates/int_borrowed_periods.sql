-- The five years up to a count, for an area that has no such past: those of the nearest area above that has.
with rates as (
    select * from {{ ref('int_observed_rates') }}
    where has_period
),

areas as (
    select * from {{ ref('int_areas') }}
),

periods as (
    select distinct
        open_age,
        level,
        area,
        year
    from rates
    inner join areas using (area)
),

level_periods as (
    select distinct
        open_age,
        level,
        year
    from periods
),

gaps as (
    select
        open_age,
        area,
        year
    from level_periods
    inner join areas using (level)
    anti join periods using (open_age, area, year)
),

lenders as (
    select
        gaps.open_age,
        gaps.area,
        gaps.year,
        arg_min(ancestor, steps) as lender
    from gaps
    inner join {{ ref('int_area_ancestors') }} using (area)
    inner join periods on gaps.open_age = periods.open_age and gaps.year = periods.year and ancestor = periods.area
    group by all
)

select
    lenders.open_age,
    lenders.area,
    lenders.year,
    rates.sex,
    rates.age_from,
    lenders.lender,
    {{ ratio('rates.entering', 'rates.population') }} as entering_per_person,
    {{ ratio('rates.closed_population', 'rates.population') }} as closed_per_person
from lenders
inner join rates on lenders.open_age = rates.open_age and lenders.lender = rates.area and lenders.year = rates.year
