goal.year_has_passed: >-
  year {year} has passed: scenario '{scenario}' follows the counts up to {evidence_year}. Choose a later year, up to
  {end_year}.
goal.after_end: >-
  year {year} is after the end of scenario '{scenario}' in {end_year}. Give the scenario end_year {step_end}.
goal.after_default_end: >-
  year {year} is after the end of scenario '{scenario}' in {end_year}. Write the scenario in data/scenarios.csv, with
  method {method}, level {level}, step_years {step_years} and end_year {step_end}.
goal_not_open.out_of_reach_of_fertility: >-
  The goal {goal} is out of reach by fertility alone. goal_combinations has the migrants that it takes.
goal_not_open.held_by_control: >-
  The goal {goal} cannot be reached, as scenario {scenario} is held to a control. Name that projection under follows
  instead.
assumption.dwelling_type_not_known: >-
  dwelling_type '{dwelling_type}' is not known. Give its people in dwelling_occupants, or choose from:
  {dwelling_types:all}.
assumption.homes_outside: >-
  year {until_year} lies outside scenario '{scenario}'. Choose from {first_year} to {end_year}, or delete the row:
  earlier homes are in the count already.
goal.already_met: >-
  Scenario {scenario} has {scenario_population:,.0f} people in {year}, against the goal of {count:,.0f}, which is
  already met.
goal.within_reach_of_fertility: >-
  Scenario {scenario} has {scenario_population:,.0f} people in {year}, against the goal of {count:,.0f}.
goal.out_of_reach_of_fertility: >-
  Scenario {scenario} has {scenario_population:,.0f} people in {year}, against the goal of {count:,.0f}, which is out
  of reach by fertility alone.
goal.fertility_not_known: >-
  Scenario {scenario} has {scenario_population:,.0f} people in {year}, against the goal of {count:,.0f}. It cannot
  tell births from moves: for pairs with fertility, give a life table and births by age, or let it follow a reference.
goal.held_by_control: >-
  Scenario {scenario} has {scenario_population:,.0f} people in {year}, against the goal of {count:,.0f}. It is held to
  a control, so no assumption reaches the goal.
goal.own_fertility: >-
  At the scenario's own fertility, the goal is met exactly with {added_migrants:+,.1f} net migrants a year from
  {evidence_year}, or {added_households:+,.1f} households.
goal.pair: >-
  With a total fertility rate of {total_fertility_rate:.1f} by {by_year}, the goal is met exactly with
  {added_migrants:+,.1f} net migrants a year from {evidence_year}, or {added_households:+,.1f} households.
goal.fertility_alone: >-
  With no added migrants, it would take a total fertility rate of {total_fertility_rate:.2f} by {by_year}.
goal.area_not_projected: >-
  area '{area}' is not one that scenario '{scenario}' projects whole. Check its spelling, or name an area of level
  {level} that has a population in {base_year}, or one that such areas make up.
goal_not_open.already_met: >-
  The goal {goal} is already met: scenario {scenario} has {amount:,.0f} people more than it in {year}.
