-- The matrices in the input that make a whole year.
with counts as not materialized (
    select * from {{ ref('int_flow_counts') }}
),

ends as (
    {% for side, other in [('origin', 'destination'), ('destination', 'origin')] %}
        select
            slice,
            '{{ side }}' as side,
            {{ side }}_id as code_id,
            bool_or(has_{{ side }}) as is_area,
            bool_or(not has_{{ side }} and not has_unknown_end) as is_unlisted,
            count(if({{ side }}_id != {{ other }}_id, 1, null)) as pairs,
            bit_or(month_bits) as month_bits
        from counts
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

slices as (
    select
        slice,
        count_if(is_area and side = 'origin') as origins,
        count_if(is_area and side = 'destination') as destinations,
        sum(ends.pairs) // 2 as pairs,
        list(distinct code_id order by code_id) filter (where is_unlisted) as unlisted_codes,
        bool_or(is_unlisted and side = 'origin') as hides_origins,
        bool_or(is_unlisted and side = 'destination') as hides_destinations,
        bit_count(bit_or(month_bits)) as months
    from ends
    group by all
),

-- The hubs are the quarter of the areas that are in most pairs.
degrees as (
    select
        slice,
        code_id,
        sum(pairs) as degree,
        4 * row_number() over (partition by slice order by sum(pairs) desc, code_id asc)
        <= count(*) over (partition by slice) as is_hub
    from ends
    where pairs > 0
    group by slice, code_id
),

hubs as (
    select
        slice,
        max(degree) as busiest_pairs,
        -- With few pairs for each area, it may be chance that all have a hub at one end.
        2 * sum(if(is_hub, degree, 0)) >= sum(degree) and sum(degree) >= 4 * count(*) as may_hold_all
    from degrees
    group by all
),

outskirts as (
    select * from degrees
    inner join hubs using (slice)
    where may_hold_all and not is_hub
),

bypassed as (
    select distinct
        slice,
        true as is_bypassed
    from counts
    semi join (select * rename (code_id as origin_id) from outskirts) using (slice, origin_id)
    semi join (select * rename (code_id as destination_id) from outskirts) using (slice, destination_id)
    where origin_id != destination_id
)

select
    numbers.*,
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
inner join {{ ref('int_slice_numbers') }} as numbers using (slice)
left join hubs using (slice)
left join bypassed using (slice)
where given_level is not null and (not by_month or months = 12)
qualify by_month = min(by_month) over (partition by given_level, {{ migration_keys() }}, by_age)
