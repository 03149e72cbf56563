-- An area that more than triples, by over a quarter a step.
select
    if({{ may_be_quoted() }}, 'warning', 'note') as severity,
    scenario as cause,
    area,
    year,
    1 + growth_rate / 100 as amount,
    scenario
from {{ ref('projection_summary') }}
inner join {{ ref('projection_scenarios') }} using (scenario, method, level, base_year)
where year = end_year and amount > greatest(3, pow(1.25, (end_year - base_year) / 5))
