-- Which projection method has done best? Each is set against cohort change ratios on the same base years.
with scores as (
    select * from {{ ref('projection_accuracy') }}
    where mape is not null
)

select
    level,
    horizon_years,
    scores.method,
    count(*) as base_years,
    round(avg(scores.mape), 2) as mape,
    round(avg(scores.mape) / nullif(avg(standard.mape), 0), 2) as relative_to_ccr
from scores
inner join scores as standard using (level, base_year, horizon_years)
where standard.method = 'ccr' and not standard.is_reference
group by all
order by level, horizon_years, relative_to_ccr
