-- Where does the quoted projection take the most women aged 20-39?
select
    summary.level,
    area_name,
    year,
    round(women_20_39_change, 1) as women_20_39_per_cent,
    round(population) as population,
    round(lower_80) as lower_80,
    round(upper_80) as upper_80
from {{ ref('projection_summary') }} as summary
inner join {{ ref('projection_scenarios') }} as scenarios using (scenario, level)
where is_quoted and year = end_year
order by women_20_39_change
