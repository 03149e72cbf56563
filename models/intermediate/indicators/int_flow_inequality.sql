-- How unevenly each whole matrix's flows are spread. The zero flows enter by algebra, never as rows:
-- with N cells ranked from the largest, the absolute differences of all ordered pairs add to 2 sum(x (N + 1 - 2 rank)).
with sizes as (
    select distinct
        matrix,
        areas,
        areas::bigint * (areas - 1) as cells,
        net_exchange
    from {{ ref('int_flow_exchanges') }}
),

flows as not materialized (
    select * from ({{ listed_flows() }})
    where migrants > 0
),

totals as (
    select
        sizes.*,
        listed_migrants,
        excess_over_expected
    from (
        select
            matrix,
            sum(migrants) as listed_migrants,
            -- Observed and expected flows have the same sum, so half the absolute gaps is the sum of the excesses.
            if(bool_and(expected_migrants is not null), sum(greatest(migrants - expected_migrants, 0)), null)
                as excess_over_expected
        from {{ ref('int_listed_flows') }}
        where migrants > 0
        group by all
    )
    inner join sizes using (matrix)
),

-- Equal flows share a mean rank, so only the distinct values are sorted.
{% for name, side, cells in [
    ('all_cells', 'null', 'cells'), ('origins', 'origin_id', 'areas - 1'),
    ('destinations', 'destination_id', 'areas - 1')
] %}
    {{ name }}_ranked as (
        select
            matrix,
            {{ side }} as area,
            migrants,
            count(*) as ties,
            sum(ties) over (partition by matrix, area order by migrants desc) - (ties - 1) / 2 as mean_rank
        from flows
        group by matrix, area, migrants
    ),

    {{ name }}_spread as (
        select
            matrix,
            area,
            2 * sum(ties * migrants * ({{ cells }} + 1 - 2 * mean_rank)) as differences,
            -- The coefficient of variation, times the sum of the flows.
            sqrt(greatest(0, max({{ cells }}) * sum(ties * pow(migrants, 2)) - pow(sum(ties * migrants), 2)))
                as weighted_cv,
            sum(ties * greatest(migrants - listed_migrants / cells, 0)) as excess_over_mean
        from {{ name }}_ranked
        inner join totals using (matrix)
        group by all
    ),

    {{ name }} as (
        select
            matrix,
            sum(differences) as differences,
            sum(weighted_cv) as weighted_cv,
            sum(excess_over_mean) as excess_over_mean
        from {{ name }}_spread
        group by all
    ){{ ',' if not loop.last }}
{% endfor %}

select
    matrix,
    listed_migrants,
    non_zero_flows / cells as imc_directed,
    imi_interaction,
    all_cells.excess_over_mean / listed_migrants as imi_equal,
    excess_over_expected / listed_migrants as imi_population,
    all_cells.differences / (2 * cells * listed_migrants) as gini,
    all_cells.differences / (2 * (cells - 1) * listed_migrants) as gini_corrected,
    origins.differences / (2 * cells * listed_migrants) as gini_origins,
    destinations.differences / (2 * cells * listed_migrants) as gini_destinations,
    net_exchange / (cells * listed_migrants) as gini_exchange,
    origins.weighted_cv / listed_migrants as acv_out,
    destinations.weighted_cv / listed_migrants as acv_in
from totals
inner join {{ ref('int_flow_interaction') }} using (matrix)
inner join all_cells using (matrix)
inner join origins using (matrix)
inner join destinations using (matrix)
