-- Each query of figures gives: area, figure, the year that it is of or null for the latest, value, and what it rests on.

-- name: population
select area, 'population', null, population, concat_ws(' ', year, getvariable('words')[kind], getvariable('words')[nationality])
from latest_counts

-- name: change
select area, change, null, amount, concat_ws(' ', year, getvariable('words')[nationality])
from latest_changes

-- name: fertility
select area, 'fertility', null, total_fertility_rate, year::varchar
from vital_rates
where total_fertility_rate is not null
qualify year = max(year) over (partition by area)

-- name: generation
select area, 'tnmr', null, 100 * tnmr, start_year || '-' || end_year
from latest_rates

-- name: steps
select area, figure, year, value, scenario
from (
    unpivot (select * rename (population as projected) from projection_summary)
    on projected, share_65_up into name figure value value
)
where is_quoted and level != 'block' and year > base_year and (figure = 'projected' or year % 10 = 0)

-- name: years
-- Two editions may start from different years, so that their steps never meet.
select area, 'projected', year, population, scenario
from yearly_population_totals
inner join projection_scenarios using (scenario)
where is_quoted and year > base_year and year % 5 = 0

-- name: households
select area, 'households', year, households, scenario
from projected_households
semi join (from projection_summary where is_quoted) using (scenario, area)
where household_type = 'total' and year % 10 = 0

-- name: scenarios
select area, 'scenario ' || scenario, year, population, null
from projection_summary
inner join projection_scenarios using (scenario)
where not (is_quoted or is_default) and projection_summary.level != 'block' and year = end_year

-- name: goals
select area, 'goal ' || goal || ', ' || scenario, year, added_migrants, null
from goal_combinations
where combination = 'own_fertility' and added_migrants is not null

-- name: areas
select area, in_language(area_name_en, area_name), depth from areas

-- name: provenance
select kind, name, value, is_default from data_provenance

-- name: assumptions
select scenario, in_language(statement, statement_ja) from projection_assumptions order by position
