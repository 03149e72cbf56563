-- How far each goal is from its scenario, and when its two assumptions act.
with goals as (
    select * from {{ ref('int_goal_requests') }}
),

totals as (
    select
        goal_id,
        sum(totals.population) as scenario_population
    from (select
        goal_id,
        run,
        year,
        unnest(areas) as area
    from goals)
    inner join {{ ref('int_yearly_totals') }} as totals using (run, area, year)
    group by all
),

timed as (
    select
        goal_id,
        unnest(['fertility', 'migrants']) as assumed,
        unnest([by_year, null]) as by_year,
        null::integer as from_year,
        null::integer as until_year,
        base_year,
        step_end as end_year,
        step_years,
        evidence_year
    from goals
),

strengths as (
    select
        goal_id,
        any_value(if(assumed = 'fertility', strengths, null)) as fertility_strengths,
        any_value(if(assumed = 'migrants', strengths, null)) as migrant_strengths
    from ({{ strengths('timed', 'goal_id, assumed') }})
    group by all
)

select
    goal_id,
    run,
    areas,
    count,
    scenario_population,
    count - scenario_population as shortfall,
    fertility_strengths,
    migrant_strengths,
    -- As in int_yearly_totals, what assumptions add within a step comes evenly, from the evidence year on.
    1 - (step_end - year) / (step_end - greatest(step_end - step_years, evidence_year)) as last_step_share
from goals
inner join totals using (goal_id)
inner join strengths using (goal_id)
