-- The matrices in the input that make a whole year.
{% set keys = 'given_level, ' ~ migration_keys() ~ ', by_age, by_month' %}

with counts as not materialized (
    select * from {{ ref('int_flow_counts') }}
    where given_level is not null
),

slices as (
    select
        {{ keys }},
        count(distinct if(has_origin, origin, null)) as origins,
        count(distinct if(has_destination, destination, null)) as destinations,
        count_if(origin != destination) as pairs,
        list(distinct if(has_origin, destination, origin)) filter (
            where not (has_origin and has_destination) and origin != 'unknown' and destination != 'unknown'
        ) as unlisted_codes,
        bool_or(not has_origin and origin != 'unknown') as hides_origins,
        bool_or(not has_destination and destination != 'unknown') as hides_destinations
    from counts
    group by all
    having not by_month or bit_count(bit_or(month_bits)) = 12
),

-- The hubs are the quarter of the areas that are in most pairs.
degrees as (
    select
        {{ keys }},
        area,
        count(*) as degree,
        4 * row_number() over (partition by {{ keys }} order by count(*) desc, area asc)
        <= count(*) over (partition by {{ keys }}) as is_hub
    from (
        select
            *,
            unnest([origin, destination]) as area
        from counts
        where origin != destination
    )
    group by {{ keys }}, area
),

hubs as (
    select
        {{ keys }},
        max(degree) as busiest_pairs,
        -- With few pairs for each area, it may be chance that all have a hub at one end.
        2 * sum(if(is_hub, degree, 0)) >= sum(degree) and sum(degree) >= 4 * count(*) as may_hold_all
    from degrees
    group by all
),

outskirts as (
    select * from degrees
    inner join hubs using ({{ keys }})
    where may_hold_all and not is_hub
),

bypassed as (
    select distinct
        {{ keys }},
        true as is_bypassed
    from counts
    semi join (select * rename (area as origin) from outskirts) using ({{ keys }}, origin)
    semi join (select * rename (area as destination) from outskirts) using ({{ keys }}, destination)
    where origin != destination
)

select
    {{ keys }},
    unlisted_codes,
    hides_origins,
    hides_destinations,
    -- An extract, such as the moves into or out of a few cities: its absent pairs are not zero flows.
    least(origins, destinations) = 0 or greatest(origins, destinations) >= 10 and (
        least(origins, destinations) < greatest(origins, destinations) / 2
        or busiest_pairs = pairs
        or may_hold_all and is_bypassed is null
    ) as is_extract
from slices
left join hubs using ({{ keys }})
left join bypassed using ({{ keys }})
qualify by_month = min(by_month) over (partition by given_level, {{ migration_keys() }}, by_age)
