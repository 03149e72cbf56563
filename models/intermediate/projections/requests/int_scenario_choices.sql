-- Each of the user's scenarios beside what the data offer in its place: the values that a fault's words may name.
with scenarios as (
    select * from {{ ref('int_scenario_requests') }}
    where source_file is not null
),

possible as (
    select * from {{ ref('int_method_bases') }}
    where missing is null
),

counts as (
    select distinct
        level,
        year
    from {{ ref('int_chosen_counts') }}
),

reference_levels as (
    select distinct
        name,
        level
    from {{ ref('stg_reference_projections') }}
    left join {{ ref('int_areas') }} using (area)
)

select
    scenarios.*,
    (select {{ listed('counts.level') }} from counts) as levels,
    (
        select {{ listed('counts.year') }} from counts
        where coalesce(scenarios.level, counts.level) = counts.level
    ) as years,
    (
        select {{ listed('possible.method') }} from possible
        where
            possible.level = scenarios.level and possible.base_year = scenarios.base_year
            and possible.step_years = scenarios.step_years
    ) as methods,
    (
        select {{ listed('possible.base_year') }} from possible
        where
            possible.level = scenarios.level and possible.method = scenarios.method
            and possible.step_years = scenarios.step_years
    ) as method_years,
    (select {{ listed('name') }} from reference_levels) as controls,
    (
        select {{ listed('reference_levels.level') }} from reference_levels
        where reference_levels.name = scenarios.control
    ) as control_levels,
    (select {{ listed('name') }} from {{ source('raw', 'reference_births') }}) as births_controls,
    (select {{ listed('sets.rates') }} from {{ ref('int_rate_sets') }} as sets) as rate_names,
    rate_sets.step_years as rates_step_years,
    rate_sets.open_age as rates_open_age,
    rate_sets.first_base_year + rate_sets.step_years as first_year,
    scenarios.base_year - scenarios.step_years as earlier_year,
    scenarios.base_year + scenarios.step_years as first_step,
    scenarios.base_year + 2 * scenarios.step_years as second_step,
    scenarios.base_year + 200 as last_step
from scenarios
left join {{ ref('int_rate_sets') }} as rate_sets on scenarios.rates = rate_sets.rates
