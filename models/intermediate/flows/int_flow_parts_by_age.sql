-- Each given table by age, placed on each level once, however many totals it goes into. The diagonal is left out.
{{ config(materialized='view') }}
{% set given = 'given_level, year, basis, interval_years, given_nationality, given_sex, by_month' %}

with parts as (
    select distinct
        part,
        level,
        {{ given }}
    from {{ ref('int_flow_sources') }}
    where is_for_ages
),

ends as (
    select * from {{ ref('int_flow_ends') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

flows as (
    select
        flows.* rename (nationality as given_nationality, sex as given_sex),
        flows.month is not null as by_month,
        if(origins.level != destinations.level, null, coalesce(origins.level, destinations.level)) as given_level
    from {{ ref('stg_flows') }} as flows
    left join areas as origins on flows.origin = origins.area
    left join areas as destinations on flows.destination = destinations.area
    where flows.age != 'total'
)

select
    parts.part,
    origins.area as origin,
    destinations.area as destination,
    flows.age_from,
    flows.age_to,
    flows.migrants
from flows
inner join parts using ({{ given }})
anti join {{ ref('int_repeated_flows') }} using (part, origin, destination)
left join ends as origins on flows.origin = origins.code and parts.level = origins.level
left join ends as destinations on flows.destination = destinations.code and parts.level = destinations.level
where origins.area is distinct from destinations.area
