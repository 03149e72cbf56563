-- Each area's moves with each partner in a matrix, by age where the flows have ages.
{% set side = 'matrix, area_id, is_arrival' %}

with matrices as (
    select
        *,
        not is_extract and has_all_arrivals and has_all_departures as is_whole
    from {{ ref('int_flow_matrices') }}
),

totals as not materialized (
    select
        {{ side }},
        partner_id,
        migrants
    from ({{ from_both_ends(ref('int_numbered_pairs')) }})
),

by_age as not materialized (
    select
        {{ side }},
        partner_id,
        age_from,
        age_to,
        migrants
    from ({{ from_both_ends(ref('int_flows_by_age')) }})
    where migrants is distinct from 0
),

-- In the other matrices, the totals are only the sums of the ages.
with_own_totals as (
    select distinct matrix from {{ ref('int_flow_sources') }}
    where is_for_totals and not is_for_ages
),

of_ages as (
    select
        {{ side }},
        partner_id,
        sum(migrants) as migrants
    from by_age
    semi join with_own_totals using (matrix)
    group by all
),

-- What the ages leave of a pair's total has no age. Where they exceed one, the two tables name different partners.
remainders as (
    select
        {{ side }},
        partner_id,
        coalesce(totals.migrants, 0) - coalesce(of_ages.migrants, 0) as remainder
    from (select * from totals semi join of_ages using ({{ side }})) as totals
    full join of_ages using ({{ side }}, partner_id)
    qualify remainder > 1e-6 and min(remainder) over (partition by {{ side }}) > -0.5
),

moves as (
    select * from by_age
    union all by name
    select * rename (remainder as migrants) from remainders
    union all by name
    select
        *,
        0 as age_from
    from totals
    semi join with_own_totals using (matrix)
    anti join of_ages using ({{ side }})
    where migrants is distinct from 0
),

-- A partial table has all the arrivals, or all the departures, of the areas that it is about. Those are the ones on the
-- side with `other`, or else those with many partners.
partial_sides as (
    select {{ side }} from totals
    inner join matrices using (matrix)
    where not is_whole
    group by {{ side }}, has_all_arrivals, has_all_departures
    qualify if(
        has_all_arrivals != has_all_departures,
        is_arrival = has_all_arrivals,
        2 * count(*) > max(count(*)) over (partition by matrix)
    )
),

known as (
    select
        matrix,
        area_id,
        bool_or(is_arrival) as has_arrivals,
        bool_or(not is_arrival) as has_departures
    from partial_sides
    group by all
),

paired as ({{ both_directions('moves', 'matrix, area_id, partner_id, age_from, age_to') }})

select
    matrix,
    area_id,
    partner_id,
    age_from,
    age_to,
    {{ moves_if_known('arrivals', 'is_whole or has_arrivals') }} as in_migrants,
    {{ moves_if_known('departures', 'is_whole or has_departures') }} as out_migrants
from paired
inner join matrices using (matrix)
left join known using (matrix, area_id)
where is_whole or has_arrivals or has_departures
