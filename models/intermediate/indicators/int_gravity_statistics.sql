-- All that the Poisson fit of distance decay needs of a matrix: its margins, and its migrants' mean log distance.
with numbered as (
    select
        level,
        area,
        row_number() over (partition by level order by area) - 1 as position
    from {{ ref('int_areas') }}
),

flows as not materialized (
    select * from {{ ref('int_listed_flows') }}
    where migrants > 0
),

usable as (
    select
        matrix,
        level,
        sum(migrants * ln(if(km > 0, km, null))) / sum(migrants) as mean_log_km
    from flows
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    where not is_extract
    group by all
    having bool_and(coalesce(km > 0, false))
),

{% for side in ['origin', 'destination'] %}
    {{ side }}s as (
        select
            matrix,
            {{ side }} as area,
            sum(migrants) as migrants
        from flows
        group by all
    ){{ ',' if not loop.last }}
{% endfor %}

select
    usable.*,
    numbered.area,
    numbered.position,
    coalesce(origins.migrants, 0) as departures,
    coalesce(destinations.migrants, 0) as arrivals
from usable
inner join numbered using (level)
left join origins using (matrix, area)
left join destinations using (matrix, area)
