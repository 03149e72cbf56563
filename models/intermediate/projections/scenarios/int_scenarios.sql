-- The scenarios asked for, with their blanks filled in. With none, each method that the data allow.
with options as (
    select * from {{ ref('int_method_bases') }}
),

given as (
    select * from {{ ref('stg_scenarios') }}
),

-- The latest base of each method and level. The best is the latest census, at the finest level that is whole.
latest as (
    select * from options
    where missing is null
    qualify row_number() over (
        partition by method, level, step_years, rates order by is_census desc, base_year desc
    ) = 1
),

ranked as (
    select
        *,
        row_number() over (
            partition by method, step_years, rates
            order by
                areas > 1 desc, covers_nation desc, if(covers_nation, base_year, 0) desc,
                if(covers_nation, -depth, depth) asc, level asc
        ) as preference
    from latest
),

-- A finer level that is partial or older is projected too, under a name of its own; by `recommended`, every level.
defaults as (
    select
        if(preference = 1, method, method || '_' || level) as scenario,
        method,
        level,
        base_year,
        step_years,
        rates,
        place * 100 + preference as source_line
    from ranked
    where not exists (select 1 from given) and step_years = 5 and method not in ('given', 'damped')
    qualify
        preference = 1 or depth > arg_min(depth, preference) over (partition by method)
        or method = 'recommended' and areas > 1
),

yearly_default as (
    select
        'recommended_yearly' as scenario,
        method,
        level,
        base_year,
        base_year + 10 as end_year,
        step_years,
        rates,
        place * 100 + 99 as source_line
    from latest
    where not exists (select 1 from given) and step_years = 1 and method = 'recommended'
    qualify row_number() over (order by depth desc, level asc) = 1
),

placed as (
    select
        given.* replace (
            coalesce(given.level, options.level) as level, coalesce(given.base_year, options.base_year) as base_year
        )
    from given
    left join options
        on
            given.method = options.method and given.step_years = options.step_years and given.rates = options.rates
            and coalesce(given.level, options.level) = options.level
            and coalesce(given.base_year, options.base_year) = options.base_year
    left join ranked
        on
            options.method = ranked.method and options.level = ranked.level
            and options.step_years = ranked.step_years and options.rates = ranked.rates
    qualify row_number() over (
        partition by given.scenario
        order by
            options.missing is null desc, options.missing = 'ages' asc, ranked.preference asc,
            if(given.method = 'given', options.base_year, 0) asc, options.is_census desc, options.base_year desc,
            options.depth desc, options.level asc
    ) = 1
),

requests as (
    select * from placed
    union all by name
    select * from defaults
    union all by name
    select * from yearly_default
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
)

select
    requests.* replace (
        coalesce(end_year, base_year + {{ setting('projection_years') }}) as end_year,
        case
            when method = 'given' then highest_open_age
            when needs_ages then coalesce(open_age, least({{ setting('projection_open_age') }}, highest_open_age))
        end as open_age,
        coalesce(purpose, 'scenario') as purpose,
        coalesce(followed_as, scenario) as followed_as,
        coalesce(control_level, highest_level) as control_level,
        coalesce(balance_migration, {{ balances_by_default() }}) as balance_migration,
        if(method = 'mtx', coalesce(decrements, 'competing'), decrements) as decrements
    ),
    source_file is null as is_default,
    coalesce(mother_ages[:2]::integer, if(rates = 'ipss2013', 15, 20)) as mother_ages_from,
    coalesce(mother_ages[4:]::integer, if(rates = 'ipss2013', 49, 44)) as mother_ages_to,
    -- With no past, a scenario that follows a reference starts from births and deaths, or else from its count alone.
    case when {{ can_do_without() }} then if(has_schedules, 'closed', 'count') else method end as rates_from,
    -- Assumptions need deaths apart from moves. Where the method's rates do not tell them apart, a life table does.
    coalesce(needs_ages and method != 'given' and rates_from != if(step_years = 5, 'closed', '') and (
        rates_from = 'count' or step_years = 1 and method != 'ccr' and has_mortality
        or not splits_change and (follows is not null or requests.purpose = 'vision')
    ), false) as imposes_survival,
    splits_change or imposes_survival or rates_from = 'closed' as has_components
from requests
left join options using ({{ base_keys() }})
left join control_levels using (control)
