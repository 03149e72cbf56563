select
    scenario,
    areas.level,
    area,
    area_name,
    year - step_years as start_year,
    year as end_year,
    sum(total_fertility_rate) as total_fertility_rate,
    max(if(sex = 'male', life_expectancy, null)) as male_life_expectancy,
    max(if(sex = 'female', life_expectancy, null)) as female_life_expectancy
from {{ ref('int_cohort_steps') }}
inner join {{ ref('int_scenarios') }} using (run)
inner join {{ ref('areas') }} as areas using (area)
where life_expectancy is not null
group by all
order by scenario, area, start_year
