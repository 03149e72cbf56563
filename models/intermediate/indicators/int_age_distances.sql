-- The distance of each flow by age, given or estimated. `int_age_distance_sources` says where each source counts.
{{ config(materialized='view') }}

with sources as (
    select * from {{ ref('int_age_distance_sources') }}
),

estimated as (
    select
        source,
        origins.id as origin_id,
        destinations.id as destination_id,
        age_from,
        age_to,
        migrants
    from {{ ref('int_estimated_flows') }} as flows
    inner join {{ ref('int_flow_codes') }} as origins on flows.origin = origins.code
    inner join {{ ref('int_flow_codes') }} as destinations on flows.destination = destinations.code
    inner join sources
        on
            flows.level = sources.level and flows.year = sources.year and flows.basis = sources.basis
            and flows.interval_years = sources.interval_years and flows.nationality = sources.nationality
            and flows.sex = sources.sex
    where sources.is_estimated
),

flows as (
    select * from (
        select * rename (part as source) from {{ ref('int_flow_parts_by_age') }}
        where age_from is not null and origin_id > 0 and destination_id > 0
        union all by name
        select * from estimated
    )
    where migrants > 0
)

{{ with_distance('flows') }}
