-- The areas of a level that report moves, taken together. They are a system of migration, with national
-- indicators, if they cover the country or their moves cancel out (Japan without Okinawa before 1972).
with summed as (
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
        {{ strict_sum('abs(net_migrants)') }} as effective_migrants,
        {{ strict_sum('population') }} as population,
        {{ shared_value('population_year') }} as population_year,
        bool_and(source = 'flows') as is_from_flows
    from {{ ref('int_area_totals') }}
    group by all
)

select
    summed.* exclude (is_from_flows),
    areas > 1 and (
        covers_country
        or abs(imbalance) < 0.5
        or is_from_flows and not (has_other_origins or has_other_destinations)
    ) is true as is_closed
from summed
left join {{ ref('int_flow_matrices') }} using (level, {{ migration_keys() }})
