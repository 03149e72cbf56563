-- The distance of each flow of all ages.
{{ config(materialized='view') }}

with flows as (
    select * from ({{ listed_flows() }})
    semi join {{ ref('int_measured_matrices') }} using (matrix)
    where migrants > 0
)

{{ with_distance('flows') }}
