-- Migrants by the distance that they moved: for the nation, for each origin, and for the nation by age.
{{ config(materialized='view') }}

with matrices as (
    select * from {{ ref('int_flow_matrices') }}
    where not is_extract and level in (
        select level from {{ ref('int_given_distances') }}
        union all
        select level from {{ ref('int_area_points') }}
    )
),

flows as not materialized (
    select * from {{ ref('int_listed_flows') }}
    inner join matrices using (matrix)
),

parts as (
    select * from {{ ref('int_flow_parts_by_age') }}
    where age_from is not null and origin is not null and destination is not null and migrants > 0
),

estimated as (
    select * from {{ ref('int_estimated_flows') }}
    where migrants > 0
),

flows_by_age as (
    select
        matrices.matrix,
        matrices.sex,
        age_from,
        age_to,
        false as is_estimated,
        km,
        migrants
    from ({{ with_distance('parts') }})
    inner join {{ ref('int_flow_sources') }} using (part)
    inner join matrices using (matrix)
    where is_for_ages
    union all
    select
        matrix,
        unnest([sex, 'total']) as sex,
        age_from,
        age_to,
        is_estimated,
        km,
        migrants
    from ({{ with_distance('estimated') }})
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

{% for breakdown, area in [('nation', nation()), ('origin', 'origin')] %}
    select
        matrix,
        sex,
        '{{ breakdown }}' as breakdown,
        {{ area }} as area,
        0 as age_from,
        null::integer as age_to,
        false as is_estimated,
        km,
        migrants
    from flows
    union all by name
{% endfor %}
select
    *,
    'age' as breakdown,
    {{ nation() }} as area
from flows_by_age
