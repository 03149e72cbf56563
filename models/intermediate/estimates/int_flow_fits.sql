-- One fit for each matrix. `fitted` runs over the pairs in `origins` and `destinations`, and within each over classes.
with margins as (
    select * from {{ ref('int_flow_fit_margins') }}
),

positions as (
    select distinct
        matrix,
        area,
        position
    from margins
),

pairs as (
    select
        flows.matrix,
        origins.position as origin,
        destinations.position as destination,
        flows.migrants
    from {{ ref('int_flow_pairs') }} as flows
    inner join positions as origins on flows.matrix = origins.matrix and coalesce(flows.origin, '') = origins.area
    inner join positions as destinations
        on flows.matrix = destinations.matrix and coalesce(flows.destination, '') = destinations.area
    where origins.position != destinations.position and flows.migrants is distinct from 0
),

-- In each class, as many must arrive as leave, except for what the areas without a pattern of their own can hide.
classes as (
    select
        matrix,
        class,
        sum(if(side = 'out', migrants, 0)) as leaving,
        abs(sum(if(side = 'out', migrants, -migrants))) as imbalance,
        sum(if(is_given, 0, matrix_total)) as without_pattern,
        sum(matrix_total) as both_sides
    from margins
    group by all
),

checks as (
    select
        matrix,
        count(*) as classes,
        sum(imbalance) / 2 as imbalance,
        sum(imbalance) / 2 <= {{ rounding_allowance('sum(leaving)') }} + max(without_pattern)
        and max(without_pattern) < max(both_sides) / 2 as is_balanced
    from classes
    group by all
),

sizes as (
    select
        matrix,
        imbalance,
        is_balanced,
        classes,
        classes * pair_count as row_count,
        sum(if(is_balanced, row_count, 0)) over (order by area_count asc, year desc, matrix asc)
        <= {{ setting('estimated_flows_max_rows') }} as has_room
    from checks
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    inner join (
        select
            matrix,
            count(*) as pair_count
        from pairs
        group by all
    ) using (matrix)
    inner join (
        select
            level,
            count(*) as area_count
        from {{ ref('int_areas') }}
        group by all
    ) using (level)
),

pair_lists as (
    select
        matrix,
        list(origin order by origin, destination) as origins,
        list(destination order by origin, destination) as destinations,
        list(migrants order by origin, destination) as totals
    from pairs
    semi join (
        select * from sizes
        where is_balanced and has_room
    ) using (matrix)
    group by all
),

margin_lists as (
    select
        matrix,
        list(by_class order by position) filter (where side = 'out') as departures,
        list(by_class order by position) filter (where side = 'in') as arrivals
    from (
        select
            matrix,
            side,
            position,
            list(migrants order by class) as by_class
        from margins
        group by all
    )
    group by all
),

fits as (
    select
        matrix,
        origins,
        destinations,
        totals,
        ipf_flows(
            origins, destinations, [coalesce(total, 0) for total in totals], departures, arrivals,
            {{ setting('estimated_flows_tolerance') }}, {{ setting('ipf_max_rounds') }}, {{ setting('ipf_max_gap') }}
        ) as fit
    from pair_lists
    inner join margin_lists using (matrix)
)

select
    sizes.matrix,
    case
        when not is_balanced then 'margins_disagree'
        when not has_room then 'too_large'
        else fit['status']
    end as status,
    fit['rounds'] as rounds,
    coalesce(fit['error'], if(is_balanced, null, imbalance)) as error,
    positions.area as worst_area,
    imbalance,
    row_count,
    classes,
    origins,
    destinations,
    totals,
    fit['fitted'] as fitted
from sizes
left join fits using (matrix)
left join positions on sizes.matrix = positions.matrix and fit['worst_position'] = positions.position
