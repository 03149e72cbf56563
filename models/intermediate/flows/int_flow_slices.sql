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
        list(distinct if(has_origin, destination, origin)) filter (where not (has_origin and has_destination))
            as unlisted_codes
    from counts
    group by all
    having not by_month or bit_count(bit_or(month_bits)) = 12
),

busiest as (
    select
        {{ keys }},
        max(pairs) as busiest_pairs
    from (
        select
            {{ keys }},
            area,
            count(*) as pairs
        from (
            select
                *,
                unnest([origin, destination]) as area
            from counts
            where origin != destination
        )
        group by all
    )
    group by all
)

select
    {{ keys }},
    unlisted_codes,
    -- An extract, such as the moves into a few cities: its absent pairs are not zero flows.
    least(origins, destinations) = 0
    or greatest(origins, destinations) >= 10
    and (least(origins, destinations) < greatest(origins, destinations) / 2 or busiest_pairs = pairs) as is_extract
from slices
left join busiest using ({{ keys }})
qualify by_month = min(by_month) over (partition by given_level, {{ migration_keys() }}, by_age)
