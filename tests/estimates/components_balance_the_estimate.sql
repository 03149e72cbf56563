-- The balancing equation holds, and each year starts from the census or from the year before.
with estimates as (
    select
        *,
        lag(population) over (partition by area, nationality, sex, base_year order by year) as last_population
    from {{ ref('population_estimate_totals') }}
),

censuses as (
    select * rename (year as base_year, population as census_population) from {{ ref('population_totals') }}
    where kind = 'census'
),

balanced as (
    select
        estimates.*,
        base_population + births - deaths + list_sum([
            0, net_migrants, entries, -exits, foreign_net_migrants, nationality_acquisitions, -nationality_losses
        ]) as balance,
        -- A census's total may hold people of unknown sex, whom the two sexes' estimates do not.
        coalesce(last_population, if(sex = 'total', base_population, census_population)) as start
    from estimates
    left join censuses using (area, base_year, nationality, sex)
)

select * from balanced
where coalesce({{ differs('population', 'balance') }} or {{ differs('base_population', 'start') }}, true)
