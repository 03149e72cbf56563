-- Migrants by the distance that they moved: for the nation, for each origin, and for the nation by age.
{{ config(materialized='view') }}

with matrices as (
    select * from {{ ref('int_flow_matrices') }}
    semi join {{ ref('int_distances') }} using (level)
    where not is_extract
),

flows as (
    select * from {{ ref('int_listed_flows') }}
    semi join matrices using (matrix)
),

flows_by_age as (
    select
        matrix,
        origin,
        destination,
        age_from,
        age_to,
        migrants,
        false as is_estimated
    from {{ ref('int_flows_by_age') }}
    semi join matrices using (matrix)
    where age_from is not null and origin is not null and destination is not null
)

select
    matrix,
    'nation' as breakdown,
    {{ nation() }} as area,
    0 as age_from,
    null::integer as age_to,
    false as is_estimated,
    km,
    migrants
from flows
union all
select
    matrix,
    'origin' as breakdown,
    origin as area,
    0 as age_from,
    null as age_to,
    false as is_estimated,
    km,
    migrants
from flows
union all
select
    matrix,
    'age' as breakdown,
    {{ nation() }} as area,
    age_from,
    age_to,
    is_estimated,
    km,
    migrants
from flows_by_age
left join {{ ref('int_distances') }} using (origin, destination)
where migrants > 0
