select * from {{ ref('projection_components') }}
where abs(
    start_population + coalesce(births, 0) + births_adjustment - coalesce(deaths, 0) + coalesce(net_migrants, 0)
    + migration_adjustment + assumed_migrants + coalesce(other_change, 0) + clipping + control_adjustment
    - end_population
) > 1e-8 * (1 + start_population + end_population)
