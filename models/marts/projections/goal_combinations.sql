with solutions as (
    select * from {{ ref('int_goal_solutions') }}
),

answers as (
    select
        goal_id,
        max(if(combination = 'own_fertility', added_migrants, null)) as migrants,
        max(if(combination = 'fertility_alone', total_fertility_rate, null)) as fertility_alone,
        count(*) > 1 as has_fertility
    from solutions
    group by all
),

goals as (
    select
        requests.*,
        goals.scenario_population,
        rates.total_fertility_rate as scenario_fertility_rate,
        case
            when goals.shortfall <= 0 then 'already_met'
            when migrants is null then 'held_by_control'
            when not has_fertility then 'fertility_not_known'
            when fertility_alone <= greatest({{ setting('goal_highest_fertility') }}, rates.total_fertility_rate)
                then 'within_reach_of_fertility'
            else 'out_of_reach_of_fertility'
        end as verdict
    from {{ ref('int_goal_requests') }} as requests
    inner join {{ ref('int_goals') }} as goals using (goal_id)
    inner join answers using (goal_id)
    left join {{ ref('projected_vital_rates') }} as rates
        on requests.scenario = rates.scenario and requests.area = rates.area and requests.step_end = rates.end_year
),

combinations as (
    select
        goal_id,
        goal,
        scenario,
        area,
        year,
        by_year,
        evidence_year,
        count,
        scenario_population,
        scenario_fertility_rate,
        verdict,
        combination,
        total_fertility_rate,
        added_migrants,
        added_migrants / {{ setting('goal_household_size') }} as added_households
    from goals
    inner join solutions using (goal_id)
    where
        combination = 'own_fertility'
        or total_fertility_rate + added_migrants is not null and verdict != 'held_by_control'
        and total_fertility_rate <= {{ highest_total_fertility() }}
),

verdicts as (
    select
        goal_id,
        say('goal.' || verdict, to_json(goals)) as of_goal
    from goals
),

worded as (
    select
        *,
        say(if(added_migrants is null, null, 'goal.' || combination), to_json(combinations)) as of_row
    from combinations
)

select
    goal,
    scenario,
    areas.level,
    area,
    area_name,
    year,
    by_year,
    count as goal_population,
    scenario_population,
    scenario_fertility_rate,
    combination,
    total_fertility_rate,
    added_migrants,
    added_households,
    verdict,
    concat_ws(' ', of_goal['en'], of_row['en']) as statement,
    concat(of_goal['ja'], of_row['ja']) as statement_ja
from worded
inner join verdicts using (goal_id)
inner join {{ ref('areas') }} as areas using (area)
order by goal_id asc, combination = 'own_fertility' desc, total_fertility_rate asc
