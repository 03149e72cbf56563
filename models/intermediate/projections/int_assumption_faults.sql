-- What is wrong with each assumption, given its scenario and the data.
with options as (
    select * from {{ ref('int_projection_options') }}
),

assumptions as (
    select
        assumptions.*,
        options.needs_ages,
        options.needs_moves,
        options.splits_change,
        -- A past change needs the same kind of rates five years before.
        earlier.base_year is not null and earlier.missing is null and not earlier.uses_later_data
        and earlier.highest_open_age >= open_age
        and coalesce(earlier.moves_year < options.moves_year, true) as has_earlier_rates
    from {{ ref('int_projection_assumptions') }} as assumptions
    left join options using (method, level, base_year)
    left join options as earlier
        on
            earlier.method = case
                when component in ('fertility', 'mortality') then 'closed'
                when component = 'migration' then 'nmr'
                else assumptions.method
            end
            and assumptions.level = earlier.level and assumptions.base_year = earlier.base_year + 5
    anti join (
        select * from {{ ref('int_scenario_faults') }}
        where has_no_base
    ) using (scenario)
),

choices as (
    select
        (select {{ listed('scenario') }} from {{ ref('int_projection_requests') }}) as scenarios,
        (select {{ listed('name') }} from {{ ref('stg_covariates') }}) as covariates
)

select
    source_file,
    source_line,
    case
        when method is null then format('scenario ''{}'' is not known. Choose from: {}.', scenario, scenarios)
        when not needs_ages
            then format('{} has no rates to change. Use a method with cohorts, such as recommended or nmr.', method)
        when areas is null
            then format(
                'area ''{}'' holds none of the areas of scenario ''{}''. Name an area of level {} that has a '
                'population in {}, or one above it.',
                area, scenario, level, base_year
            )
        when age_from > open_age or age_to >= open_age
            then format('age {0} splits the open group. Use ages below {1}, or an open group to {1}+.', age, open_age)
        when list_max(strengths) = 0
            then format('the years lie outside the projection. Choose from {} to {}.', base_year, end_year)
        when
            not splits_change and not (
                component = 'fertility' and change = 'multiply' and age = 'total'
                or component = 'migration' and change = 'add'
            )
            then format(
                '{} cannot tell births, deaths and migration apart with these data. Multiply fertility at all ages, '
                'or add to migration; or give a life table and births by age, and use recommended or nmr.',
                method
            )
        when component in ('in_migration', 'out_migration') and not needs_moves
            then format('{} has no {}. Choose from: fertility, mortality, migration.', method, component)
        when component = 'migration' and method = 'closed' and change not in ('add', 'target')
            then 'closed has no migration to change. Choose from: add, target.'
        when component = 'migration' and needs_moves and change in ('constant', 'extrapolate', 'covariate')
            then format('{} has no net rates. Change out_migration, or choose from: multiply, add, target.', method)
        when change = 'extrapolate' and not has_earlier_rates
            then
                format(
                    '{} has no trend from {} to extrapolate. Choose from: multiply, target.', component, base_year - 5
                )
        when change = 'covariate' and covariate not in (select name from {{ ref('stg_covariates') }})
            then format('covariate ''{}'' is not in covariates. Choose from: {}.', covariate, covariates)
        when change = 'covariate' and not list_has_all(coalesce(covariate_areas, []), areas)
            then format(
                'covariate ''{}'' has no value by {} for area {}. Give one for every area that the assumption reaches.',
                covariate, base_year,
                list_filter(areas, lambda code: not list_contains(coalesce(covariate_areas, []), code))[1]
            )
        when change = 'covariate' and value is null and (len(covariate_areas) < 3 or distinct_base_values < 2)
            then format('covariate ''{}'' must vary across three areas or more. Or give its slope as value.', covariate)
    end as fault
from assumptions
cross join choices
where fault is not null
