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
        sum(migrants) as gross,
        abs(sum(if(origin_id < destination_id, migrants, -migrants))) as net,
        {{ per_cent('gross', 'any_value(origin_population + destination_population)') }} as gross_rate,
        sum(if(origin_id < destination_id, {{ per_cent('migrants', 'origin_population') }}, null)) as rate_there,
        sum(if(origin_id > destination_id, {{ per_cent('migrants', 'origin_population') }}, null)) as rate_back
    from {{ ref('int_listed_flows') }}
    where migrants > 0
    group by matrix, least(origin_id, destination_id), greatest(origin_id, destination_id)
),

{% set thresholds = setting('connectivity_thresholds') | unique | list %}
-- One pass counts the links at every threshold. The allowance keeps a rate that equals one from falling below it.
counted as (
    select
        matrix,
        sum(net) as net_exchange,
        2 * count_if(gross >= 1) as links,
    {% for rate in ['gross_rate', 'rate_there', 'rate_back'] %}
        [
            {% for threshold in thresholds %}
                count(if({{ rate }} >= {{ threshold }}::double * (1 - 1e-12), 1, null)){{ ',' if not loop.last }}
            {% endfor %}
        ]::bigint[] as by_{{ rate }}{{ ',' if not loop.last }}
    {% endfor %}
    from exchanges
    group by all
),

thresholds as (
    select
        unnest({{ thresholds }})::double as threshold,
        unnest(range(1, {{ thresholds | length + 1 }})) as place
)

select
    matrix,
    areas,
    threshold,
    coalesce(net_exchange, 0) as net_exchange,
    coalesce(links, 0) as links,
    if(has_populations, coalesce(2 * by_gross_rate[place], 0), null) as symmetric_links,
    if(has_populations, coalesce(by_rate_there[place] + by_rate_back[place], 0), null) as directed_links
from sizes
left join thresholds on true
left join counted using (matrix)
where areas > 1
