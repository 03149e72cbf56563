-- Both ends of a step are read from the published populations, and only the change from the components.
with populations as (
    select
        scenario,
        area,
        year,
        sex,
        {{ strict_sum('population') }} as population
    from {{ ref('population_projections') }}
    group by all
),

changes as (
    select
        scenario,
        area,
        end_year as year,
        sex,
        sum(
            coalesce(births, 0) + births_adjustment - coalesce(deaths, 0) + coalesce(net_migrants, 0)
            + migration_adjustment + assumed_migrants + coalesce(other_change, 0) + clipping + control_adjustment
        ) as change
    from {{ ref('projection_components') }}
    group by all
),

steps as (
    select
        *,
        lag(population) over by_year as earlier_population
    from populations
    window by_year as (partition by scenario, area, sex order by year)
    qualify row_number() over by_year > 1
)

select * from steps
full join changes using (scenario, area, year, sex)
where coalesce(
    abs(earlier_population + change - population) > 1e-6 + 1e-8 * (earlier_population + population), true
)
