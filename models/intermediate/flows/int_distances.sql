-- The distance between every two areas of a level.
{{ config(materialized='view') }}

with pairs as (
    select
        level,
        origins.area as origin,
        destinations.area as destination
    from {{ ref('int_areas') }} as origins
    inner join {{ ref('int_areas') }} as destinations using (level)
    where origins.area != destinations.area
)

{{ with_distance('pairs') }}
