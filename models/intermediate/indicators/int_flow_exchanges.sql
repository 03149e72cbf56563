-- For each whole matrix, the two directions of every pair taken together: how lopsided, and how many are linked.
with sizes as (
    select
        matrix,
        count(*)::integer as areas,
        bool_and(population is not null) as has_populations
    from {{ ref('int_flow_areas') }}
    group by all
),

populations as (
    select * from {{ ref('int_flow_populations') }}
),

pairs as (
    select
        matrix,
        least(origin_id, destination_id) as one,
        greatest(origin_id, destination_id) as other,
        sum(if(origin_id < destination_id, migrants, null)) as there,
        sum(if(origin_id > destination_id, migrants, null)) as back
    from ({{ listed_flows() }})
    where migrants > 0
    group by all
),

exchanges as (
    select
        pairs.matrix,
        coalesce(there, 0) + coalesce(back, 0) as gross,
        abs(coalesce(there, 0) - coalesce(back, 0)) as net,
        {{ per_cent('gross', 'ones.population + others.population') }} as gross_rate,
        {{ per_cent('there', 'ones.population') }} as rate_there,
        {{ per_cent('back', 'others.population') }} as rate_back
    from pairs
    inner join populations as ones on pairs.matrix = ones.matrix and pairs.one = ones.area_id
    inner join populations as others on pairs.matrix = others.matrix and pairs.other = others.area_id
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
