models:
  - name: int_method_bases
    description: >-
      Whether the data allow a method to start from a count, and if not, what is missing. One row per method, level, base
      year, length of step and set of given rates.
  - name: int_scenarios
    description: The scenarios given, or the default ones, with their blanks filled in. One row per scenario.
  - name: int_scenario_areas
    description: >-
      The areas projected. One row per scenario, area and `ancestor`: itself, or a larger area that they make up.
  - name: int_scenario_assumptions
    description: >-
      An assumption with the areas that it reaches and its strength in every step. One row per row of
      `scenario_assumptions`.
  - name: int_scenario_controls
    description: >-
      The counts to meet at the end of a step. One row per scenario, measure, area, year, sex and age group.
  - name: int_reference_projections
    description: >-
      Reference projections, as totals and by age. One row per name, area, year, sex and age group or total.
  - name: int_scenario_faults
    description: What the data do not allow in a scenario, as a code and its values. One row per scenario and fault.
  - name: int_assumption_faults
    description: The first fault of an assumption, as a code and its values. One row per faulty assumption.
  - name: int_scenario_verdict
    description: It stops the build at any fault in a scenario or an assumption. One row, if there is none.
  - name: int_scenarios_and_backtests
    description: Every projection to make. One row per `run`, whose `purpose` is a scenario, a backtest or the vision.
  - name: int_scenario_base_areas
    description: >-
      Every area of a level that scenarios start from, counted or not, with what they need of it. One row per area and
      base year.
  - name: int_scenario_past_counts
    description: The counts before a scenario's base, where there are blocks. One row per run, area and year.
  - name: int_block_members
    description: The areas that make up each regional block. One row per block and area.
  - name: int_five_year_bases
    description: The part of `int_method_bases` with five-year steps from counts. One row per method, level and year.
  - name: int_yearly_bases
    description: The part with yearly steps from counts. One row per method, level and base year.
  - name: int_given_bases
    description: The part with given rates. One row per name, level and base year.
  - name: int_followed_counts
    description: The reference that a scenario follows. One row per scenario, area, year, sex and age group or total.
