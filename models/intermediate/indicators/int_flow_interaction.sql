-- Each whole matrix against the simplest model of spatial interaction: M_ij = A_i B_j, with the margins that it has.
with flows as not materialized (
    select * from ({{ listed_flows() }})
    semi join {{ ref('int_flow_exchanges') }} using (matrix)
    where migrants > 0
),

margins as (
    select
        matrix,
        area_id,
        sum(departures) as departures,
        sum(arrivals) as arrivals
    from (
        {% for end, own, other in [
            ('origin_id', 'departures', 'arrivals'), ('destination_id', 'arrivals', 'departures')
        ] %}
            select
                matrix,
                {{ end }} as area_id,
                sum(migrants) as {{ own }},
                0 as {{ other }}
            from flows
            group by matrix, {{ end }}
            {{ 'union all by name' if not loop.last }}
        {% endfor %}
    )
    group by matrix, area_id
),

lists as (
    select
        matrix,
        list(area_id order by area_id) as areas,
        list(departures order by area_id) as all_departures,
        pull(list(departures order by area_id), list(arrivals order by area_id)) as pulls
    from margins
    group by matrix
),

factors as materialized (
    select
        matrix,
        area_id,
        pull,
        departures / nullif(all_pull - pull, 0) as push
    from (
        select
            matrix,
            unnest(areas) as area_id,
            unnest(all_departures) as departures,
            unnest(pulls) as pull,
            list_sum(pulls) as all_pull
        from lists
    )
)

select
    flows.matrix,
    count(*) as non_zero_flows,
    -- Observed and expected flows have the same sum, so half the absolute gaps is the sum of the excesses.
    sum(greatest(flows.migrants - origins.push * destinations.pull, 0)) / sum(flows.migrants) as imi_interaction
from flows
left join factors as origins on flows.matrix = origins.matrix and flows.origin_id = origins.area_id
left join factors as destinations on flows.matrix = destinations.matrix and flows.destination_id = destinations.area_id
group by flows.matrix
