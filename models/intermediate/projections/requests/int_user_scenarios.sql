-- The user's scenarios. An empty level or base year takes the best that the data allow.
with given as (
    select * from {{ ref('stg_scenarios') }}
),

candidates as (
    select
        given.scenario,
        bases.level,
        bases.base_year,
        bases.is_census,
        bases.is_partial,
        bases.depth,
        bases.missing is null as is_possible,
        coalesce(bases.missing != 'ages', true) as has_ages,
        levels.preference as level_preference,
        if(bases.rates = '', 0, bases.base_year) as start_of_given_rates
    from given
    inner join {{ ref('int_method_bases') }} as bases
        on
            given.method = bases.method and given.step_years = bases.step_years and given.rates = bases.rates
            and coalesce(given.level, bases.level) = bases.level
            and coalesce(given.base_year, bases.base_year) = bases.base_year
    left join {{ ref('int_level_preferences') }} as levels
        on
            bases.method = levels.method and bases.level = levels.level
            and bases.step_years = levels.step_years and bases.rates = levels.rates
),

-- Where none is possible, the nearest miss is kept, so that the fault can say what it lacks.
best as (
    select * from candidates
    qualify row_number() over (
        partition by scenario
        order by
            is_possible desc, has_ages desc, level_preference asc, start_of_given_rates asc,
            is_census desc, is_partial asc, base_year desc, depth desc, level asc
    ) = 1
)

select
    given.* replace (
        coalesce(given.level, best.level) as level, coalesce(given.base_year, best.base_year) as base_year
    ),
    coalesce(given.base_year, {{ every_year() }}) as known_until
from given
left join best on given.scenario = best.scenario
