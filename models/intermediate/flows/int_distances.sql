-- The distance between every two areas of a level.
{{ config(materialized='view') }}

with pairs as (
    select
        level,
        origins.area as origin,
        destinations.area as destination
    from {{ ref('areas') }} as origins
    inner join {{ ref('areas') }} as destinations using (level)
    where origins.area != destinations.area
)

{{ with_distance('pairs') }}
