-- What the base count yields for each run that has rates of its own. An unknown rate is zero.
with runs as (
    select * from {{ ref('int_rate_plans') }}
    where step_years = 5 and rates_source not in ('totals', 'given')
),

cells as (
    select
        runs.run,
        runs.open_age,
        rates.area,
        areas.parent,
        rates.sex,
        rates.age_from,
        rates.population,
        coalesce(rates.survival_ratio, 0) as survival_ratio,
        coalesce(rates.net_migration_rate, 0) as net_migration_rate,
        rates.cohort_change_ratio,
        coalesce(rates.fertility_rate, 0) as fertility_rate,
        rates.male_share,
        coalesce(rates.out_migration_rate, 0) as out_migration_rate,
        coalesce(rates.in_migrants, 0) as in_migrants,
        coalesce(rates.out_migrants, 0) as out_migrants
    from {{ ref('int_observed_rates') }} as rates
    inner join {{ ref('int_areas') }} as areas on rates.area = areas.area
    inner join runs on areas.level = runs.level and rates.year = runs.base_year and rates.open_age = runs.open_age
)

select
    run,
    area,
    parent,
    sex,
    age_from,
    population,
    {{ next_cohort('population') }} as cohort,
    survival_ratio,
    net_migration_rate,
    cohort_change_ratio,
    fertility_rate,
    male_share,
    {{ across_two_groups('out_migration_rate') }} as out_migration_rate,
    {{ across_two_groups('in_migrants') }} as in_migrants,
    {{ across_two_groups('out_migrants') }} as out_migrants
from cells
window by_age as (partition by run, area, sex order by age_from)
