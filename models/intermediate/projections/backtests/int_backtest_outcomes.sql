-- Every projected total that a later count can score.
{{ config(materialized='view') }}

select
    *,
    5 as step_years
from {{ ref('int_census_outcomes') }}
union all by name
select
    *,
    0 as later_years,
    1 as step_years
from {{ ref('int_yearly_outcomes') }}
