-- Each chain's cohorts, by age at the census: the census itself, then each year's births at ages -1, -2 and so on.
-- A census group is split evenly over its single ages.
{{ config(materialized='view') }}
{% set chain = 'area, nationality, sex, base_year' %}

with chains as (
    select * from {{ ref('int_estimate_age_chains') }}
)

select
    {{ chain }},
    unnest(generate_series(age_from, coalesce(age_to, age_from)))::integer as census_age,
    population / (coalesce(age_to, age_from) - age_from + 1) as persons
from (select * rename (year as base_year) from {{ ref('int_population') }})
semi join chains using ({{ chain }})
where kind = 'census' and by_age
union all
select
    {{ chain }},
    base_year - year as census_age,
    births as persons
from chains
