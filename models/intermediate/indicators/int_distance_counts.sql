-- Migrants by the distance that they moved: for the nation, for each origin, and for the nation by age.
{{ config(materialized='view') }}

with matrices as (
    select * from {{ ref('int_flow_matrices') }}
    semi join {{ ref('int_distances') }} using (level)
    where not is_extract
),

flows as (
    select * from {{ ref('int_listed_flows') }}
    inner join matrices using (matrix)
),

flows_by_age as (
    select
        matrix,
        sex,
        origin,
        destination,
        age_from,
        age_to,
        migrants,
        false as is_estimated
    from {{ ref('int_flows_by_age') }}
    inner join matrices using (matrix)
    where age_from is not null and origin is not null and destination is not null
    union all
    select
        matrix,
        unnest([sex, 'total']) as sex,
        origin,
        destination,
        age_from,
        age_to,
        migrants,
        is_estimated
    from {{ ref('estimated_flows') }}
    -- Estimated flows can have sexes that no matrix has, so they go under any one of their year's.
    inner join (
        select
            level,
            year,
            basis,
            interval_years,
            nationality,
            min(matrix) as matrix
        from matrices
        group by all
    ) using (level, year, basis, interval_years, nationality)
)

select
    matrix,
    sex,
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
    sex,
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
    sex,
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
