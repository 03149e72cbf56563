-- The first year of each chain that cannot be estimated.
{{ config(materialized='view') }}

select * from {{ ref('int_estimate_totals') }}
where not is_estimated
qualify year = min(year) over (partition by area, nationality, sex, base_year)
