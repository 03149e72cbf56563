-- The flows as given, with numbers for their keys.
with codes as (
    select * from {{ ref('int_flow_codes') }}
),

flows as (
    select
        flows.*,
        flows.age != 'total' as by_age,
        flows.month is not null as by_month,
        origins.id as origin_id,
        destinations.id as destination_id,
        case
            when origins.level_id in (0, destinations.level_id) then destinations.level_id
            when destinations.level_id = 0 then origins.level_id
            else 0
        end as given_level_id
    from {{ ref('stg_flows') }} as flows
    inner join codes as origins on flows.origin = origins.code
    inner join codes as destinations on flows.destination = destinations.code
)

select
    slice,
    origin_id,
    destination_id,
    month,
    age_from,
    age_to,
    migrants
from flows
inner join {{ ref('int_slice_numbers') }} using (given_level_id, {{ migration_keys() }}, by_age, by_month)
