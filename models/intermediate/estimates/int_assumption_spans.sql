-- Each assumption about an area's component, over each unbroken run of years in which it holds.
with years as (
    select
        area,
        year,
        component,
        assumption,
        list_sort(list(distinct nationality)) as nationalities
    from {{ ref('int_estimate_assumptions') }}
    group by area, year, component, assumption
),

runs as (
    select
        *,
        year - row_number() over (partition by area, component, assumption, nationalities order by year) as run
    from years
)

select
    area,
    min(runs.year) as year,
    max(runs.year) as last_year,
    component,
    assumption,
    nationalities,
    'term_' || component as term
from runs
group by area, component, assumption, nationalities, run
