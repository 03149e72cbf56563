-- The components take more people from an age group than it has.
select
    'warning' as severity,
    area,
    year,
    nationality,
    sex,
    sum(shortfall) as amount,
    list(age_from order by age_from) as ages
from {{ ref('int_estimates_by_age') }}
where shortfall is not null
group by area, year, nationality, sex
