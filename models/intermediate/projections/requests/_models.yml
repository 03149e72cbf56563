models:
  - name: int_assumption_faults
    description: The first fault of an assumption, as a code and its values. One row per faulty assumption.
  - name: int_backtest_requests
    description: The backtests to make. One row per method, length of step, level, base year and last year known.
  - name: int_default_scenarios
    description: What is projected where the user has no scenario. One row per scenario.
  - name: int_followed_counts
    description: The reference that a scenario follows. One row per scenario, area, year, sex and age group or total.
  - name: int_rate_plans
    description: >-
      The rates that must be worked out. It is all that the rates know of what was asked for. One row per run that is
      the first to need them.
    columns:
      - name: run
        description: The `rates_run` of the runs that share them.
      - name: method
        description: A row of `int_methods`, with `step_years`.
      - name: step_years
        description: 5, or 1 for steps by single age.
      - name: level
        description: The level whose areas are projected.
      - name: base_year
        description: The year of the count that it starts from.
      - name: rates
        description: The name of the given rates. It is empty for every other source.
      - name: open_age
        description: The first age of the open group. Null for totals alone.
      - name: decrements
        description: How the out-migration table combines its two risks, where there is one.
      - name: mother_ages
        description: The women whom given child-woman ratios count.
      - name: rates_source
        description: The base's, or `schedules` or `count` for a scenario that leans on a reference.
      - name: mover
        description: The method's, or `nobody` for a scenario that leans on a reference.
      - name: imposes_survival
        description: Whether a life table splits the rates into deaths and migration.
      - name: has_components
        description: Whether births, deaths and migration are told apart, by the rates or by that split.
      - name: rate_steps
        description: The steps of the longest of those runs.
      - name: end_year
        description: Its end year.
      - name: serves_scenario
        description: Whether any of them is published.
      - name: past_year
        description: >-
          The last count whose change gives the rates: the base, or a census that stands in for its past.
      - name: is_register
        description: Whether it is a register.
      - name: covers_nation
        description: Whether they make up the country.
      - name: splits_change
        description: Whether the rates themselves tell births, deaths and migration apart by age.
      - name: has_gross_moves
        description: Whether it has moves in and out, rather than net ones.
      - name: flow_table
        description: The table in `int_destination_shares` that it takes.
      - name: is_by_nationality
        description: Whether citizens and foreigners are projected apart.
      - name: births_from
        description: >-
          Fertility is by the mother's own age (`ages`), by her cohort (`cohorts`), or a `ratio` of children to women.
      - name: later_events
        description: The components of `int_later_events` that the rates can be compared with.
      - name: later_trend_weight
        description: The method's.
      - name: has_detail
        description: Whether components and flows keep their ages.
      - name: series
        description: The yearly counts that it reads in `int_yearly_cohorts`. Null unless it steps yearly from counts.
  - name: int_runs
    description: >-
      Every projection to make: the sound scenarios, the vision's, the backtests and their leaders. One row per run.
    columns:
      - name: run
        description: Its number. Scenarios come first, in the order of their file.
      - name: purpose
        description: >-
          `scenario`, `vision` or `backtest`; or `scenario_leader` or `backtest_leader`, for a level above one of those.
      - name: scenario
        description: Its row of `int_scenario_requests`. Null for a backtest.
      - name: method
        description: A row of `int_methods`, with `step_years`.
      - name: step_years
        description: 5, or 1 for steps by single age.
      - name: level
        description: The level whose areas are projected.
      - name: base_year
        description: The year of the count that it starts from.
      - name: rates
        description: The name of the given rates. It is empty for every other source.
      - name: open_age
        description: The first age of the open group. Null for totals alone.
      - name: decrements
        description: How the out-migration table combines its two risks, where there is one.
      - name: mother_ages
        description: The women whom given child-woman ratios count.
      - name: rates_source
        description: The base's, or `schedules` or `count` for a scenario that leans on a reference.
      - name: mover
        description: The method's, or `nobody` for a scenario that leans on a reference.
      - name: imposes_survival
        description: Whether a life table splits the rates into deaths and migration.
      - name: has_components
        description: Whether births, deaths and migration are told apart, by the rates or by that split.
      - name: known_until
        description: The last year whose counts it may use. That is its base year, unless it starts from a later day.
      - name: end_year
        description: The end of the last step.
      - name: balance_migration
        description: Whether the areas' net migration is balanced.
      - name: followed_as
        description: The scenario whose reference it follows, if any.
      - name: rates_run
        description: >-
          The first run with the same rates: its row of `int_rate_plans`.
  - name: int_scenario_areas
    description: >-
      The areas projected. One row per scenario, area and `ancestor`: itself, or a larger area that they make up.
  - name: int_scenario_assumptions
    description: >-
      An assumption with the areas that it reaches. One row per row of `scenario_assumptions` or `developments`.
  - name: int_scenario_base_areas
    description: >-
      Every area of a level that scenarios start from, counted or not, with what they need of it. One row per area and
      base year.
  - name: int_scenario_choices
    description: >-
      A user's scenario beside the levels, years, methods and names that it could have had. One row per scenario.
  - name: int_scenario_controls
    description: >-
      The counts to meet at the end of a step. One row per scenario, measure, area, year, sex and age group.
  - name: int_scenario_faults
    description: What the data do not allow in a scenario, as a code and its values. One row per scenario and fault.
  - name: int_scenario_past_counts
    description: The counts before a scenario's base, where there are blocks. One row per run, area and year.
  - name: int_scenario_requests
    description: The user's, the default and the vision's scenarios, with their blanks filled in. One row per scenario.
    columns:
      - name: scenario
        description: Its name.
      - name: purpose
        description: >-
          `scenario`, or `vision` for one that only `population_vision` publishes.
      - name: source_file
        description: The user's file. Null for the others.
      - name: source_line
        description: Its line there, or its place among the default ones.
      - name: description
        description: The user's words.
      - name: method
        description: A row of `int_methods`, with `step_years`.
      - name: step_years
        description: 5, or 1 for steps by single age.
      - name: level
        description: The level whose areas are projected.
      - name: base_year
        description: The year of the count that it starts from.
      - name: rates
        description: The name of the given rates. It is empty for every other source.
      - name: known_until
        description: The last year whose counts it may use. That is its base year, unless it starts from a later day.
      - name: end_year
        description: The end of the last step.
      - name: open_age
        description: The first age of the open group. Null for totals alone.
      - name: balance_migration
        description: Whether the areas' net migration is balanced.
      - name: decrements
        description: How the out-migration table combines its two risks, where there is one.
      - name: mother_ages
        description: The women whom given child-woman ratios count.
      - name: control
        description: The reference that holds its population.
      - name: control_level
        description: The level at which that is held.
      - name: births_control
        description: The reference that holds its births.
      - name: follows
        description: The reference that its rates are calibrated to.
      - name: followed_as
        description: >-
          The scenario whose calibration it shares: itself, or the vision's pattern 1.
      - name: variant
        description: Which of the vision's four it is.
      - name: is_led
        description: Whether it is held to the projection of the level above, where there is one.
      - name: leans_on_reference
        description: Whether it can run only because a reference supplies what the data lack.
      - name: rates_source
        description: The base's, or `schedules` or `count` for a scenario that leans on a reference.
      - name: mover
        description: The method's, or `nobody` for a scenario that leans on a reference.
      - name: imposes_survival
        description: Whether a life table splits the rates into deaths and migration.
      - name: has_components
        description: Whether births, deaths and migration are told apart, by the rates or by that split.
  - name: int_scenarios
    description: The runs that the marts publish. One row per scenario.
    columns:
      - name: run
        description: Its row of `int_runs`.
      - name: rates_run
        description: Its row of `int_rate_plans`.
      - name: scenario
        description: Its name.
      - name: method
        description: A row of `int_methods`, with `step_years`.
      - name: step_years
        description: 5, or 1 for steps by single age.
      - name: level
        description: The level whose areas are projected.
      - name: base_year
        description: The year of the count that it starts from.
      - name: rates
        description: The name of the given rates. It is empty for every other source.
      - name: end_year
        description: The end of the last step.
      - name: open_age
        description: The first age of the open group. Null for totals alone.
      - name: known_until
        description: The last year whose counts it may use. That is its base year, unless it starts from a later day.
      - name: needs_ages
        description: Whether it projects by sex and age.
      - name: is_default
        description: Whether idou chose it, as the user has no scenario.
      - name: has_detail
        description: Whether components and flows keep their ages.
      - name: is_census
        description: Whether the base count is a census.
      - name: areas
        description: How many areas would be projected.
      - name: covers_nation
        description: Whether they make up the country.
      - name: uses_later_data
        description: Whether some rates date from after the base year.
  - name: int_user_scenarios
    description: The rows of `scenarios`, each with a level and a base year. One row per scenario.
  - name: int_vision_scenarios
    description: The projections that the population vision needs. One row per level, baseline and variant.
    config: {meta: {empty_without: [population by age, raw.projection_rates]}}
  - name: int_backtest_horizons
    description: >-
      The later counts that score a backtest. One row per method, length of step, level, base year and later year.
    config: {meta: {empty_without: [a second year of population]}}
  - name: int_leader_requests
    description: >-
      The unpublished projections that lower levels are held to. One row per purpose, method, level, base year and last
      year known.
  - name: int_leaders
    description: The run of a level above that a run is held to. One row per run that has one.
  - name: int_led_areas
    description: >-
      An area of a led level, and the one above that it is held to. One row per base year, leading level and area.
  - name: int_dwelling_occupants
    description: The people in one dwelling. One row per type, sex and single age.
