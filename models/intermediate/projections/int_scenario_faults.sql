-- What is wrong with each scenario, given the data.
with requests as (
    select
        requests.*,
        options.* exclude (method, level, base_year)
    from {{ ref('int_projection_requests') }} as requests
    left join {{ ref('int_projection_options') }} as options using (method, level, base_year)
    where not is_default
),

counts as (
    select * from {{ ref('int_projection_counts') }}
),

choices as (
    select
        (select coalesce(list(distinct level), []) from counts) as counted_levels,
        (select {{ listed('level') }} from counts) as levels,
        (select {{ listed('name') }} from {{ ref('stg_reference_projections') }}) as controls,
        (select {{ listed('name') }} from {{ ref('stg_reference_births') }}) as births_controls
),

controlled as (
    select
        scenario,
        bool_or(measure = 'population') as has_population_rows,
        bool_or(measure = 'births') as has_birth_rows
    from {{ ref('int_projection_controls') }}
    group by all
),

possible as (
    select
        scenario,
        (
            select {{ listed('counts.year') }} from counts
            where coalesce(requests.level, counts.level) = counts.level
        ) as years,
        (
            select {{ listed('others.method') }} from {{ ref('int_projection_options') }} as others
            where others.level = requests.level and others.base_year = requests.base_year and others.missing is null
        ) as methods,
        (
            select {{ listed('others.base_year') }} from {{ ref('int_projection_options') }} as others
            where others.level = requests.level and others.method = requests.method and others.missing is null
        ) as method_years,
        (select {{ listed('control_level') }} from (
            select distinct
                name,
                level as control_level
            from {{ ref('stg_reference_projections') }}
            inner join {{ ref('int_areas') }} using (area)
        )
        where name = requests.control) as control_levels
    from requests
),

scenario_faults as (
    select
        scenario,
        source_file,
        source_line,
        case
            when not list_contains(counted_levels, level)
                then format('level ''{}'' has no population. Choose from: {}.', level, levels)
            when place is null
                then format('base_year {}has no population. Choose from: {}.', coalesce(base_year || ' ', ''), years)
            when missing is not null
                then format(
                    '{} from {} at level {} needs {}. Methods possible from that year: {}. '
                    'Base years possible for {}: {}.',
                    method, base_year, level, missing, methods, method, method_years
                )
        end as base_fault,
        if(base_fault is not null, [base_fault], [
            if(
                end_year - base_year not between 5 and 200 or (end_year - base_year) % 5 != 0,
                format(
                    'end_year {} is not a whole number of five-year steps after {}. Choose from: {}, {} ... {}.',
                    end_year, base_year, base_year + 5, base_year + 10, base_year + 200
                ),
                null
            ),
            if(
                open_age > highest_open_age,
                format('open_age {} is above what the populations allow. Choose up to {}.', open_age, highest_open_age),
                null
            ),
            if(decrements is not null and method != 'mtx', 'decrements applies to mtx alone. Leave it empty.', null),
            if(
                balance_migration and not splits_change and method != 'recommended',
                format('{} has no migration by age to balance here. Leave balance_migration empty.', method),
                null
            ),
            case
                when control is null then null
                when control_levels = '(none)'
                    then format('control ''{}'' is not in reference_projections. Choose from: {}.', control, controls)
                when has_population_rows is not true
                    then format(
                        'control ''{}'' has no count at level {} for {}, {} ... {} in an area that the projected areas '
                        'make up. Its levels are: {}.',
                        control, control_level, base_year + 5, base_year + 10, end_year, control_levels
                    )
            end,
            case
                when births_control is null then null
                when births_control not in (select name from {{ ref('stg_reference_births') }})
                    then format(
                        'births_control ''{}'' is not in reference_births. Choose from: {}.',
                        births_control, births_controls
                    )
                when not splits_change
                    then format('{} has no births by area and sex to control here. Leave births_control empty.', method)
                when has_birth_rows is not true
                    then format(
                        'births_control ''{}'' spans no step from {} to {} in an area that the projected areas '
                        'make up. Give births for both ends of a step.',
                        births_control, base_year, end_year
                    )
            end
        ]) as faults
    from requests
    inner join possible using (scenario)
    left join controlled using (scenario)
    cross join choices
)

select
    scenario,
    source_file,
    source_line,
    base_fault is not null as has_no_base,
    unnest(list_filter(faults, lambda fault: fault is not null)) as fault
from scenario_faults
