-- For each whole matrix, the two directions of every pair taken together: how lopsided, and how many are linked.
with sizes as (
    select
        matrix,
        count(*)::integer as areas,
        bool_and(population is not null) as has_populations
    from {{ ref('int_flow_areas') }}
    group by all
),

exchanges as (
    select
        matrix,
        least(origin, destination) as one,
        greatest(origin, destination) as other,
        sum(migrants) as gross,
        abs(sum(if(origin < destination, migrants, -migrants))) as net,
        {{ per_cent('sum(migrants)', 'max(origin_population + destination_population)') }} as gross_rate,
        max(if(origin < destination, {{ per_cent('migrants', 'origin_population') }}, null)) as rate_there,
        max(if(origin > destination, {{ per_cent('migrants', 'origin_population') }}, null)) as rate_back
    from {{ ref('int_listed_flows') }}
    group by all
),

thresholds as (
    -- The allowance keeps a rate that equals its threshold from falling below it by rounding.
    select
        threshold,
        threshold * (1 - 1e-12) as lowest_rate
    from (select distinct unnest({{ setting('connectivity_thresholds') }})::double as threshold)
),

by_population as (
    select
        matrix,
        threshold,
        2 * count_if(gross_rate >= lowest_rate) as symmetric_links,
        count(if(rate_there >= lowest_rate, 1, null)) + count(if(rate_back >= lowest_rate, 1, null)) as directed_links
    from exchanges
    cross join thresholds
    group by all
),

by_count as (
    select
        matrix,
        sum(net) as net_exchange,
        2 * count_if(gross >= 1) as links
    from exchanges
    group by all
)

select
    matrix,
    areas,
    threshold,
    coalesce(net_exchange, 0) as net_exchange,
    coalesce(links, 0) as links,
    if(has_populations, coalesce(symmetric_links, 0), null) as symmetric_links,
    if(has_populations, coalesce(directed_links, 0), null) as directed_links
from sizes
left join thresholds on true
left join by_count using (matrix)
left join by_population using (matrix, threshold)
where areas > 1
