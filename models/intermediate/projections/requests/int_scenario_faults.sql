-- What is wrong with each scenario. The catalogue has each fault's words, and `details` their values.
with controlled as (
    select
        scenario,
        bool_or(measure in ('population', 'overtaken_population')) as has_population_rows,
        bool_or(measure = 'followed') as has_followed_rows,
        bool_or(measure in ('births', 'overtaken_births')) as has_birth_rows
    from {{ ref('int_scenario_controls') }}
    group by all
),

scenarios as (
    select
        choices.* replace (coalesce(given.open_age, choices.open_age) as open_age),
        bases.method is not null as has_base,
        bases.missing,
        bases.highest_open_age,
        controlled.* exclude (scenario)
    from {{ ref('int_scenario_choices') }} as choices
    left join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
    inner join {{ ref('stg_scenarios') }} as given on choices.scenario = given.scenario
    left join controlled on choices.scenario = controlled.scenario
),

judged as (
    select
        scenario,
        source_file,
        source_line,
        to_json(scenarios) as details,
        case
            when rates != '' and not list_contains(rate_names, rates) then 'rates_not_known'
            when rates_step_years > step_years then 'rates_are_five_year'
            when rates_step_years < step_years then 'rates_are_yearly'
            when first_step < first_year or (first_step - first_year) % step_years != 0 then 'rates_start_elsewhere'
            when open_age != rates_open_age then 'rates_open_age'
            when len(levels) = 0 then 'no_population'
            when not list_contains(levels, level) then 'level_not_counted'
            when not has_base and not list_contains(years, base_year) then 'base_year_not_counted'
            when not has_base and rates != '' then 'needs_given_base'
            when not has_base and step_years = 1 then 'needs_single_ages'
            when not has_base and base_year is null then 'no_base_year'
            when not has_base then 'base_year_not_counted'
            when not leans_on_reference then 'needs_' || missing
        end as base_fault,
        -- These can be told whatever the base.
        [
            case when control is not null and not list_contains(controls, control) then 'control_not_known' end,
            case when follows is not null and not list_contains(controls, follows) then 'follows_not_known' end,
            case
                when births_control is not null and not list_contains(births_controls, births_control)
                    then 'births_control_not_known'
            end,
            case when decrements is not null and mover != 'once_a_step' then 'decrements' end
        ] as name_faults,
        [
            case
                when
                    end_year not between first_step and last_step or (end_year - base_year) % step_years != 0
                    then 'end_year'
            end,
            case when open_age > highest_open_age then 'open_age' end,
            case when list_contains(controls, follows) and has_followed_rows is not true then 'follows_not_usable' end,
            case
                when balance_migration and not has_components and rates_source in ('ratios', 'totals')
                    then 'nothing_to_balance'
            end,
            case
                when list_contains(controls, control) and has_population_rows is not true then 'control_not_usable'
            end,
            case
                when list_contains(births_controls, births_control) is not true then null
                when not has_components then 'no_births_to_control'
                when has_birth_rows is not true then 'births_control_not_usable'
            end
        ] as option_faults
    from scenarios
)

select
    scenario,
    source_file,
    source_line,
    base_fault is not null as has_no_base,
    'scenario.' || fault as fault,
    details
from judged
cross join unnest(name_faults || if(base_fault is null, option_faults, [base_fault])) as faults (fault)
where fault is not null
