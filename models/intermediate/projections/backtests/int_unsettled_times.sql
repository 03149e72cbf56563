-- How unsettled the five years before each base were, as errors are larger in such times: how far apart the areas'
-- growth was, and the pace of their growth together. Fast growth is mostly migration, which comes and goes.
with growth as (
    select
        level,
        year as base_year,
        population,
        ln(population / earlier_population) * 5 / (year - earlier_year) as growth,
        abs(growth - avg(growth) over (partition by level, year)) as deviation
    from {{ ref('int_chosen_counts') }}
    where population > 0 and earlier_population > 0 and not is_disrupted
),

measured as (
    select
        level,
        base_year,
        if(count(*) >= 10 and avg(deviation) > 1e-6, avg(deviation), null) as dispersion,
        weighted_avg(growth, population) as growth
    from growth
    group by all
)

select
    level,
    base_year,
    dispersion,
    -- In units of 1% a year, from none to the fastest of the panels. With no past, it is about their middle.
    least(greatest(coalesce(growth, 0.025) / 0.05, 0), 2) as pace
from (select distinct
    level,
    base_year
from {{ ref('int_runs') }})
left join measured using (level, base_year)
