-- The part of each area's net migration that is with the other areas of its own parent.
with codes as (
    select * from {{ ref('int_flow_codes') }}
),

-- The group of an area is its parent, and that of `other:13` is the area 13.
areas as (
    select
        codes.id,
        codes.level,
        areas.depth,
        if(codes.is_area, parents.id, own.id) as group_id
    from codes
    left join {{ ref('int_areas') }} as areas on if(codes.is_area, codes.code, codes.unlisted_within) = areas.area
    left join codes as own on areas.area = own.code
    left join codes as parents on areas.parent = parents.code
),

pairs as (
    select * from {{ ref('int_numbered_pairs') }}
    semi join (
        select matrix from {{ ref('int_flow_matrices') }}
        semi join (
            select * from areas
            where depth > 1
        ) using (level)
    ) using (matrix)
    where origin_id != destination_id
),

placed as (
    select
        pairs.*,
        -- Null where an unlisted area could lie either inside or outside the parent.
        if(
            pairs.origin_id = 0 or pairs.destination_id = 0,
            if(
                unlisted.depth = coalesce(origins.depth, destinations.depth) - 1,
                unlisted.group_id = coalesce(origins.group_id, destinations.group_id),
                null
            ),
            origins.group_id = destinations.group_id
        ) as is_within
    from pairs
    inner join areas as origins on pairs.origin_id = origins.id
    inner join areas as destinations on pairs.destination_id = destinations.id
    inner join areas as unlisted on pairs.unlisted_id = unlisted.id
),

sides as (
    {% for side, sign in [('destination', 1), ('origin', -1)] %}
        select
            matrix,
            {{ side }}_id as id,
            {{ strict_sum(sign ~ ' * migrants * if(migrants = 0, 0, is_within::integer)') }} as net_within_parent,
            sum(migrants) as gross_in_flows
        from placed
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    matrix,
    codes.code as area,
    {{ strict_sum('net_within_parent') }} as net_within_parent,
    sum(gross_in_flows) as gross_in_flows
from sides
inner join codes using (id)
where codes.is_area
group by all
