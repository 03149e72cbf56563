-- The order in which scenarios are quoted: a baseline before any with assumptions, the preferred method before the
-- others, and one that starts from today before one that leaves later counts unused. Then the order of their file.
with assumed as (
    select
        scenario,
        count(*)::integer as assumptions
    from {{ ref('int_scenario_assumptions') }}
    group by all
),

latest as (
    select
        level,
        max(year) as latest_year
    from {{ ref('int_count_candidates') }}
    group by all
)

select
    run,
    evidence_year,
    coalesce(assumed.assumptions, 0) as assumptions,
    row_number() over (
        order by assumed.assumptions is not null, not is_preferred, known_until < latest_year, run
    )::integer as rank
from {{ ref('int_scenarios') }}
inner join {{ ref('int_methods') }} using (method, step_years)
inner join {{ ref('int_evidence_years') }} using (run)
inner join latest using (level)
left join assumed using (scenario)
