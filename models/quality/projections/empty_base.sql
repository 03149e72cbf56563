-- An area that is not projected, as its base has nobody, though another count has people.
select distinct
    'warning' as severity,
    area,
    base_year as year,
    population as amount,
    base_year,
    kind,
    counted_year,
    population
from {{ ref('int_empty_bases') }}
