-- The sparse matrices, all ages. An unlisted end is 0. The diagonal is kept only for events at their given level.
with sources as (
    select
        *,
        count(distinct preference) over (partition by matrix) > 1 as has_alternatives,
        level = given_level and basis = 'event' as keeps_diagonal
    from {{ ref('int_flow_sources') }}
    where is_for_totals
),

counts as not materialized (
    select * from {{ ref('int_flow_counts') }}
    inner join sources using (slice)
    anti join {{ ref('int_repeated_flows') }} using (part, origin_id, destination_id)
),

{% set keys = 'matrix, level_id, keeps_diagonal, origin_id, destination_id, has_unknown_end' %}
alternatives as (
    select
        {{ keys }},
        preference,
        {{ strict_sum('migrants') }} as migrants
    from counts
    -- Finer tables hide more pairs among the unlisted areas, so those rows come from one table alone.
    where has_alternatives and (has_origin and has_destination or is_first_choice)
    group by all
),

chosen as (
    select
        {{ keys }},
        arg_min(migrants, preference) as migrants
    from alternatives
    group by all
    union all
    select
        {{ keys }},
        migrants
    from counts
    where not has_alternatives
)

select
    chosen.matrix,
    origins.area_id as origin_id,
    destinations.area_id as destination_id,
    {{ unlisted_end() }} as unlisted_id,
    chosen.has_unknown_end,
    {{ strict_sum('chosen.migrants') }} as migrants
from chosen
{{ join_ends('chosen') }}
where origins.area_id != destinations.area_id or chosen.keeps_diagonal
group by all
-- The tables that follow inherit this clustering, so a query for one year and area reads little of them.
order by chosen.matrix, origins.area_id, destinations.area_id
