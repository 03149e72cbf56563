-- Each chain's cohorts, by age at the census: the census itself, then each year's births at ages -1, -2 and so on.
{{ config(materialized='view') }}
{% set chain = 'area, nationality, sex, base_year' %}

with chains as (
    select * from {{ ref('int_estimate_age_chains') }}
)

select
    {{ chain }},
    age as census_age,
    persons
from (select * rename (kind as base_kind, year as base_year) from {{ ref('int_graduated_censuses') }})
semi join chains using ({{ chain }}, base_kind)
union all
select
    {{ chain }},
    base_year - year as census_age,
    births as persons
from chains
