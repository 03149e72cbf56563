-- The distance between every two areas of a level.
{{ config(materialized='view') }}

with areas as (
    select * from {{ ref('int_flow_codes') }}
    where is_area
),

pairs as (
    select
        level,
        origins.id as origin_id,
        destinations.id as destination_id
    from areas as origins
    inner join areas as destinations using (level)
    where origins.id != destinations.id
)

{{ with_distance('pairs') }}
