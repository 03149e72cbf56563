-- A table that hides small flows lists each twice: from its origin to `other:Q`, and from `other:P` to its destination.
-- Between P and Q both rows are the same moves, so the smaller account is to be left out.
with parts as (
    select distinct
        part,
        level,
        given_level,
        year,
        basis,
        interval_years,
        given_nationality as nationality,
        given_sex as sex,
        by_age,
        by_month
    from {{ ref('int_flow_sources') }}
    where level != given_level
),

ends as (
    select * from {{ ref('int_flow_ends') }}
),

counts as not materialized (
    select * from {{ ref('int_flow_counts') }}
    inner join parts using (given_level, {{ migration_keys() }}, by_age, by_month)
),

hidden as (
    select
        counts.*,
        origins.area as upper_origin,
        destinations.area as upper_destination
    from counts
    inner join ends as origins on counts.origin = origins.code and counts.level = origins.level
    inner join ends as destinations on counts.destination = destinations.code and counts.level = destinations.level
    where has_origin != has_destination and origins.area != destinations.area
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
        unnest([origin, destination]) as area
    from counts
    semi join smaller_accounts using (part)
),

partly_named as (
    select distinct
        parts.part,
        ancestors.ancestor
    from parts
    semi join smaller_accounts using (part)
    inner join {{ ref('int_areas') }} as areas on parts.given_level = areas.level
    inner join {{ ref('int_area_ancestors') }} as ancestors using (area)
    anti join named using (part, area)
)

select
    part,
    origin,
    destination,
    migrants
from hidden
semi join smaller_accounts using (part, upper_origin, upper_destination, has_origin)
-- Where both P and Q have areas that the table never names, the two rows are the moves of different areas.
where
    (part, upper_origin) not in (select (part, ancestor) from partly_named)
    or (part, upper_destination) not in (select (part, ancestor) from partly_named)
