-- A goal that is already met, that fertility alone cannot reach, or that a control keeps from being reached.
select
    if(verdict = 'held_by_control', 'warning', 'note') as severity,
    goal || ' ' || verdict as cause,
    area,
    year,
    abs(goal_population - scenario_population) as amount,
    verdict as variant,
    goal,
    scenario
from {{ ref('goal_combinations') }}
where combination = 'own_fertility' and verdict in ('already_met', 'out_of_reach_of_fertility', 'held_by_control')
