-- People added to keep an area's cohorts from going below zero.
select
    if({{ may_be_quoted() }} and sum(clipping) >= 0.5, 'warning', 'note') as severity,
    scenario as cause,
    area,
    min(components.end_year) as year,
    max(components.end_year) as last_year,
    sum(clipping) as amount,
    scenario
from {{ ref('projection_components') }} as components
inner join {{ ref('projection_scenarios') }} using (scenario, level)
where sex = 'total' and clipping > 1e-6
group by scenario, area, method, is_headline, is_default
