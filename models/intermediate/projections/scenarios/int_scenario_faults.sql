-- What is wrong with each scenario, beyond what the loader can see. The catalogue has each fault's words, and
-- `details` their values.
with method_bases as (
    select * from {{ ref('int_method_bases') }}
),

scenarios as (
    select * from {{ ref('int_scenarios') }}
    left join method_bases using ({{ base_keys() }})
    where not is_default
),

possible as (
    select * from method_bases
    where missing is null
),

counts as (
    select * from {{ ref('int_chosen_counts') }}
),

reference_levels as (
    select
        name as control,
        {{ listed('level') }} as control_levels
    from {{ ref('stg_reference_projections') }}
    inner join {{ ref('int_areas') }} using (area)
    group by name
),

controlled as (
    select
        scenario,
        bool_or(measure = 'population') as has_population_rows,
        bool_or(measure = 'followed') as has_followed_rows,
        bool_or(measure = 'births') as has_birth_rows
    from {{ ref('int_scenario_controls') }}
    group by all
),

with_choices as (
    select
        *,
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
        base_year - step_years as earlier_year,
        base_year + step_years as first_step,
        base_year + 2 * step_years as second_step,
        base_year + 200 as last_step
    from scenarios
    left join reference_levels using (control)
    left join controlled using (scenario)
),

judged as (
    select
        scenario,
        source_file,
        source_line,
        to_json(with_choices) as details,
        case
            when len(levels) = 0 then 'no_population'
            when not list_contains(levels, level) then 'level_not_counted'
            when place is null and method = 'given' then 'needs_given_base'
            when place is null and step_years = 1 then 'needs_single_ages'
            when place is null then if(base_year is null, 'no_base_year', 'base_year_not_counted')
            when missing is not null and not {{ can_do_without() }} then 'needs_' || missing
        end as base_fault,
        [
            case
                when
                    end_year not between first_step and last_step or (end_year - base_year) % step_years != 0
                    then 'end_year'
            end,
            case when open_age > highest_open_age then 'open_age' end,
            case when follows is not null and has_followed_rows is not true then 'follows_not_usable' end,
            case
                when balance_migration and not has_components and not {{ pools_periods() }} then 'nothing_to_balance'
            end,
            case
                when control is null then null
                when has_population_rows is not true then 'control_not_usable'
            end,
            case
                when births_control is null then null
                when not has_components then 'no_births_to_control'
                when has_birth_rows is not true then 'births_control_not_usable'
            end
        ] as other_faults
    from with_choices
)

select
    scenario,
    source_file,
    source_line,
    base_fault is not null as has_no_base,
    'scenario.' || fault as fault,
    details
from judged
cross join unnest(if(base_fault is null, other_faults, [base_fault])) as faults (fault)
where fault is not null
