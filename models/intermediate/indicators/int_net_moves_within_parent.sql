-- The part of each area's net migration that is with the other areas of its own parent.
with areas as (
    select * from {{ ref('int_areas') }}
),

pairs as (
    select * from {{ ref('int_flow_pairs') }}
    semi join (
        select matrix from {{ ref('int_flow_matrices') }}
        semi join (
            select * from areas
            where depth > 1
        ) using (level)
    ) using (matrix)
    where origin is distinct from destination
),

placed as (
    select
        pairs.*,
        -- Null where an unlisted area could lie either inside or outside the parent.
        if(
            pairs.origin is null or pairs.destination is null,
            if(
                unlisted.depth = coalesce(origins.depth, destinations.depth) - 1,
                unlisted.area = coalesce(origins.parent, destinations.parent),
                null
            ),
            origins.parent = destinations.parent
        ) as is_within
    from pairs
    left join areas as origins on pairs.origin = origins.area
    left join areas as destinations on pairs.destination = destinations.area
    left join areas as unlisted on pairs.unlisted_within = unlisted.area
),

sides as (
    {% for side, sign in [('destination', 1), ('origin', -1)] %}
        select
            matrix,
            {{ side }} as area,
            {{ strict_sum(sign ~ ' * migrants * if(migrants = 0, 0, is_within::integer)') }} as net_within_parent,
            sum(migrants) as gross_in_flows
        from placed
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    matrix,
    area,
    {{ strict_sum('net_within_parent') }} as net_within_parent,
    sum(gross_in_flows) as gross_in_flows
from sides
where area is not null
group by all
