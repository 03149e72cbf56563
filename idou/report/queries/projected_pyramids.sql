with scenarios as (
    select
        scenario,
        base_year,
        end_year,
        row_number() over (partition by level order by is_headline desc, is_default asc, scenario asc) as place
    from projection_scenarios
    where open_age is not null
)

select
    area,
    scenario,
    year,
    sex,
    list(age_from order by age_from) as ages,
    list(round(population) order by age_from) as persons
from population_projections
inner join scenarios using (scenario)
inner join report_levels using (level)
where year in (base_year, end_year) and sex != 'total' and (not is_large or place <= 3)
group by all
order by all
