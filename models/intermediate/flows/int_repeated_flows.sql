-- A table that hides small flows lists each twice: from its origin to `other:Q`, and from `other:P` to its destination.
-- Between P and Q both rows are the same moves, so the smaller account is to be left out.
with parts as (
    select distinct
        part,
        slice,
        level_id,
        given_level
    from {{ ref('int_flow_sources') }}
    where level != given_level
),

counts as not materialized (
    select * from {{ ref('int_flow_counts') }}
    inner join parts using (slice)
),

hidden as (
    select
        counts.*,
        origins.area_id as upper_origin,
        destinations.area_id as upper_destination
    from counts
    {{ join_ends('counts') }}
    where has_origin != has_destination and upper_origin not in (0, upper_destination) and upper_destination != 0
),

smaller_accounts as (
    select
        part,
        upper_origin,
        upper_destination,
        has_origin
    from hidden
    group by part, upper_origin, upper_destination, has_origin
    qualify row_number() over (
        partition by part, upper_origin, upper_destination
        order by {{ strict_sum('migrants') }} desc nulls last, has_origin desc
    ) = 2
),

named as (
    select distinct
        part,
        unnest([origin_id, destination_id]) as code_id
    from counts
    semi join smaller_accounts using (part)
),

partly_named as (
    select distinct
        parts.part,
        ends.area_id
    from parts
    semi join smaller_accounts using (part)
    inner join {{ ref('int_flow_codes') }} as codes on parts.given_level = codes.level
    inner join {{ ref('int_flow_ends') }} as ends on codes.id = ends.code_id and parts.level_id = ends.level_id
    anti join named using (part, code_id)
)

select
    part,
    origin_id,
    destination_id,
    migrants
from hidden
semi join smaller_accounts using (part, upper_origin, upper_destination, has_origin)
-- Where both P and Q have areas that the table never names, the two rows are the moves of different areas.
where
    (part, upper_origin) not in (select (part, area_id) from partly_named)
    or (part, upper_destination) not in (select (part, area_id) from partly_named)
