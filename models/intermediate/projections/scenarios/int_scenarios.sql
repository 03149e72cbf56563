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
    qualify row_number() over (partition by method, level order by is_census desc, base_year desc) = 1
),

ranked as (
    select
        *,
        row_number() over (
            partition by method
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
        place * 100 + preference as source_line
    from ranked
    where not exists (select 1 from given)
    qualify
        preference = 1 or depth > arg_min(depth, preference) over (partition by method)
        or method = 'recommended' and areas > 1
),

placed as (
    select
        given.* replace (
            coalesce(given.level, options.level) as level, coalesce(given.base_year, options.base_year) as base_year
        )
    from given
    left join options
        on
            given.method = options.method
            and coalesce(given.level, options.level) = options.level
            and coalesce(given.base_year, options.base_year) = options.base_year
    left join ranked on options.method = ranked.method and options.level = ranked.level
    qualify row_number() over (
        partition by given.scenario
        order by
            options.missing is null desc, ranked.preference asc, options.is_census desc, options.base_year desc,
            options.depth desc, options.level asc
    ) = 1
),

requests as (
    select * from placed
    union all by name
    select * from defaults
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
        if(needs_ages, coalesce(open_age, least({{ setting('projection_open_age') }}, highest_open_age)), null)
            as open_age,
        coalesce(control_level, highest_level) as control_level,
        coalesce(balance_migration, {{ balances_by_default() }}) as balance_migration,
        if(method = 'mtx', coalesce(decrements, 'competing'), decrements) as decrements
    ),
    5 as step_years,
    source_file is null as is_default
from requests
left join options using (method, level, base_year)
left join control_levels using (control)
