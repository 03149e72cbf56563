select
    area as key,
    worded('name_in', { 'name': goal, 'place': label }) as choice,
    worded('goals.' || combination, { 'by_year': by_year }) as combination,
    coalesce(total_fertility_rate, scenario_fertility_rate) as total_fertility_rate,
    added_migrants,
    added_households,
    goal_combinations.combination = 'own_fertility' as is_own,
    label,
    year,
    evidence_year,
    goal_population,
    scenario_population,
    verdict
from goal_combinations
inner join scenarios using (scenario)
semi join subjects using (area)
order by key asc, choice asc, is_own desc, goal_combinations.combination desc, total_fertility_rate asc;

select
    key,
    choice,
    sentences([
        worded('goals.finding', shown),
        word('goals.' || nullif(verdict, 'within_reach_of_fertility')),
        if(is_own and verdict != 'already_met' and added_migrants is not null, worded('goals.takes', shown), null)
    ]) as finding,
    worded('goals.added', shown) as note
from shown
qualify row_number() over (partition by key, choice order by rowid) = 1;
