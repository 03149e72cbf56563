-- The areas of a level that report moves, taken together. They are a system of migration, with national
-- indicators, if they cover the country or their moves cancel out (Japan without Okinawa before 1972).
with known_moves as (
    -- A move from or to an unknown place may not have crossed a boundary of the level, and has no counterpart.
    select
        * replace (
            in_migrants - in_from_unknown as in_migrants,
            out_migrants - out_to_unknown as out_migrants,
            net_migrants - in_from_unknown + out_to_unknown as net_migrants
        )
    from {{ ref('int_area_totals') }}
),

summed as (
    select
        level,
        {{ migration_keys() }},
        count(*)::integer as areas,
        sum(smallest_areas) = (
            select max(smallest_areas) from {{ ref('int_areas') }}
        ) as covers_country,
        coalesce({{ strict_sum('out_migrants') }}, {{ strict_sum('in_migrants') }}) as migrants,
        {{ strict_sum('within_area') }} as within_area,
        {{ strict_sum('net_migrants') }} as imbalance,
        {{ strict_sum('abs(net_migrants)') }} as absolute_net,
        {{ strict_sum('population') }} as population,
        {{ shared_value('population_year') }} as population_year,
        bool_and(source = 'flows') as is_from_flows
    from known_moves
    group by all
)

select
    summed.* exclude (is_from_flows, absolute_net),
    {{ effective_migrants('absolute_net', 'migrants') }} as effective_migrants,
    areas > 1 and (
        covers_country
        or abs(imbalance) < 0.5
        or is_from_flows and not (has_other_origins or has_other_destinations)
    ) is true as is_closed
from summed
left join {{ ref('int_flow_matrices') }} using (level, {{ migration_keys() }})
