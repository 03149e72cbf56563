-- How far had the yearly estimates drifted when each census came?
select
    level,
    year,
    round(avg(100 * abs(error_of_closure) / (population + error_of_closure)), 3) as mean_per_cent,
    arg_max(area_name, abs(error_of_closure) / (population + error_of_closure)) as furthest_off
from {{ ref('population_estimate_totals') }}
where nationality = 'total' and sex = 'total' and population + error_of_closure > 0
group by all
order by level, year
