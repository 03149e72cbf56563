-- How the fit of the areas within each parent ended.
select
    parent,
    year,
    nationality,
    sex,
    base_year,
    count(*)::integer as fitted_areas,
    has_parent_ages,
    status,
    rounds,
    error,
    gap,
    worst_area
from {{ ref('int_area_estimates') }}
where status is not null
group by all
