-- No rounding by age keeps both the areas' totals and the parent's ages.
select distinct
    'warning' as severity,
    area,
    year,
    nationality,
    sex
from {{ ref('int_estimates_by_age') }}
where {{ setting('estimates_whole_persons') }} and population is not null and whole_persons is null
