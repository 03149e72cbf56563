-- The user's scenarios, the default ones and the vision's, with their blanks filled in.
with listed as (
    select * from {{ ref('int_user_scenarios') }}
    union all by name
    select * from {{ ref('int_default_scenarios') }}
    union all by name
    select * from {{ ref('int_vision_scenarios') }}
),

control_levels as (
    select
        name as control,
        arg_min(level, (depth, level)) as highest_level
    from {{ ref('stg_reference_projections') }}
    inner join {{ ref('int_areas') }} using (area)
    group by all
),

sourced as (
    select
        listed.*,
        -- A reference supplies what the data lack, so one count by age is enough to follow it.
        coalesce(follows is not null and methods.reference_stands_in and bases.missing != 'ages', false)
            as leans_on_reference,
        case
            when not leans_on_reference then coalesce(bases.rates_source, methods.rates_source)
            when bases.has_schedules then 'schedules'
            else 'count'
        end as rates_source,
        if(leans_on_reference, 'nobody', methods.mover) as mover,
        methods.needs_ages,
        methods.needs_rates,
        methods.is_led,
        bases.highest_open_age,
        bases.has_mortality,
        bases.splits_change,
        {{ balances_by_default() }} as balances_by_default
    from listed
    inner join {{ ref('int_methods') }} as methods using (method, step_years)
    left join {{ ref('int_method_bases') }} as bases using ({{ base_keys() }})
)

select
    scenario,
    coalesce(purpose, 'scenario') as purpose,
    source_file,
    source_line,
    description,
    {{ base_keys() }},
    known_until,
    coalesce(end_year, base_year + {{ setting('projection_years') }}) as end_year,
    case
        when needs_rates then highest_open_age
        when needs_ages then coalesce(open_age, least({{ setting('projection_open_age') }}, highest_open_age))
    end as open_age,
    coalesce(balance_migration, balances_by_default) as balance_migration,
    case
        when mover != 'once_a_step' then decrements
        when rates_source = 'schedules' then coalesce(decrements, 'competing')
    end as decrements,
    case when needs_rates then coalesce(mother_ages, if(rates = 'ipss2013', '15-49', '20-44')) end as mother_ages,
    control,
    coalesce(control_level, control_levels.highest_level) as control_level,
    births_control,
    follows,
    coalesce(followed_as, scenario) as followed_as,
    variant,
    leans_on_reference,
    -- A reference, or the user's own choice of balancing, takes the place of the level above.
    is_led and (variant is not null or follows is null)
    and coalesce(sourced.balance_migration = balances_by_default, true) as is_led,
    rates_source,
    mover,
    -- Assumptions need deaths apart from moves. Where the rates do not tell them apart, a life table does.
    coalesce(case
        when rates_source = 'count' then true
        when rates_source = 'schedules' then step_years = 1  -- Five-year schedules bring their own survival.
        when splits_change or not needs_ages then false
        when rates_source = 'transitions' then false
        when follows is not null or variant is not null then true
        else step_years = 1 and rates_source = 'pooled' and has_mortality
    end, false) as imposes_survival,
    splits_change or imposes_survival or rates_source = 'schedules' as has_components
from sourced
left join control_levels using (control)
