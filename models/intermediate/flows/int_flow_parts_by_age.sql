-- Each given table by age, placed on each level once, however many totals it goes into. The diagonal is left out.
{{ config(materialized='view') }}

with parts as (
    select distinct
        part,
        slice,
        level_id
    from {{ ref('int_flow_sources') }}
    where is_for_ages
),

flows as (
    select * from {{ ref('int_flow_cells') }}
    inner join parts using (slice)
    anti join {{ ref('int_repeated_flows') }} using (part, origin_id, destination_id)
)

select
    flows.part,
    origins.area_id as origin_id,
    destinations.area_id as destination_id,
    {{ unlisted_end() }} as unlisted_id,
    origins.is_unknown or destinations.is_unknown as has_unknown_end,
    flows.age_from,
    flows.age_to,
    flows.migrants
from flows
{{ join_ends('flows') }}
where origins.area_id != destinations.area_id
