-- How much of the country each area's census or balanced survival is measured against.
with top_area as (
    select
        smallest_areas,
        level in ('country', 'world') as is_country
    from {{ ref('int_areas') }}
    where parent is null
)

select
    area,
    start_year,
    end_year,
    nationality,
    sex,
    survival_source,
    min(covered) / any_value(smallest_areas) as share,
    share >= {{ nearly_all() }} and any_value(is_country) as is_whole_country
from {{ ref('int_relative_survival') }}
cross join top_area
where age_from <= {{ setting('tnmr_last_age') }}
group by area, start_year, end_year, nationality, sex, survival_source
