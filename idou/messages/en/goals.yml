goal.already_met: >-
  The goal of {count:,.0f} people in {year} is already met: scenario {scenario} has {scenario_population:,.0f}.
goal.within_reach_of_fertility: >-
  To have {count:,.0f} people in {year}, {gap:,.0f} more than in scenario {scenario}, takes {migrants:,.1f} more net
  migrants a year from {evidence_year}, or {households:,.1f} households. With no added migrants, the total fertility
  rate would have to reach {fertility_alone:.2f} by {by_year}.
goal.out_of_reach_of_fertility: >-
  To have {count:,.0f} people in {year}, {gap:,.0f} more than in scenario {scenario}, takes {migrants:,.1f} more net
  migrants a year from {evidence_year}, or {households:,.1f} households. It is out of reach by fertility alone, which
  would have to be {fertility_alone:.1f} by {by_year}.
goal.out_of_reach_of_fertility.wholly: >-
  To have {count:,.0f} people in {year}, {gap:,.0f} more than in scenario {scenario}, takes {migrants:,.1f} more net
  migrants a year from {evidence_year}, or {households:,.1f} households. It is out of reach by fertility alone.
goal.fertility_not_known: >-
  To have {count:,.0f} people in {year}, {gap:,.0f} more than in scenario {scenario}, takes {migrants:,.1f} more net
  migrants a year from {evidence_year}, or {households:,.1f} households. The scenario cannot tell births from moves.
  For pairs with fertility, give a life table and births by age, or let it follow a reference.
goal.held_by_control: "No assumption reaches {count:,.0f} people in {year}: scenario {scenario} is held to a control."
goal.area_not_projected: >-
  scenario '{scenario}' does not project the whole of area '{area}'. Name an area of level {level} that has a
  population in {base_year}, or one that such areas make up.
goal.year_has_passed: >-
  year {year} has passed: scenario '{scenario}' follows the counts up to {evidence_year}. Choose a later year, up to
  {end_year}.
goal.after_end: >-
  year {year} is after the end of scenario '{scenario}' in {end_year}. Give the scenario end_year {step_end}.
goal.after_default_end: >-
  year {year} is after the end of scenario '{scenario}' in {end_year}. Write the scenario in data/scenarios.csv, with
  method {method}, level {level}, step_years {step_years} and end_year {step_end}.
goal_not_open.already_met: >-
  The goal {goal} is already met: scenario {scenario} has {amount:,.0f} people more than it in {year}.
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
