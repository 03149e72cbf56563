models:
  - name: int_block_members
    description: The areas that make up each regional block. One row per block and area.
  - name: int_chosen_counts
    description: >-
      The one population that projections use, of a census, an estimate or a register. One row per area and year.
  - name: int_chosen_counts_by_age
    description: Those populations, each closed at its own open age. One row per area, year, sex and five-year age.
  - name: int_fertility_schedules
    description: >-
      Fertility rates and the share of boys among births. One row per area, year and five-year age from 15 to 49.
  - name: int_five_year_bases
    description: The part of `int_method_bases` with five-year steps from counts. One row per method, level and year.
  - name: int_given_base_population
    description: >-
      The people whom given rates start from. One row per name, area, base year, nationality, sex and age group.
  - name: int_given_bases
    description: The part with given rates. One row per name, level and base year.
  - name: int_level_preferences
    description: >-
      A method's latest possible base at each level, and which level suits it best. One row per method, length of step,
      level and set of given rates.
    config: {meta: {empty_without: [population by age, a second year of population, raw.projection_rates]}}
  - name: int_method_bases
    description: >-
      Whether the data allow a method to start from a count, and if not, what is missing. One row per method, length of
      step, level, base year and set of given rates.
    columns:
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
      - name: rates_source
        description: The method's, or `transitions` where its moves are those of five years.
      - name: depth
        description: The level's steps below the country.
      - name: past_year
        description: >-
          The last count whose change gives the rates: the base, or a census that stands in for its past.
      - name: period_years
        description: The years between that count and the one before. Null if there is none by age.
      - name: is_census
        description: Whether the base count is a census.
      - name: is_register
        description: Whether it is a register. Null for given rates.
      - name: areas
        description: How many areas would be projected.
      - name: is_partial
        description: Whether it has under half the people of another base of its kind in the ten years before.
      - name: covers_nation
        description: Whether they make up the country.
      - name: highest_open_age
        description: The highest open age that its counts allow.
      - name: missing
        description: The first need that the data do not meet. Null if it can run.
      - name: lacks_one_need
        description: Whether that is the only one. Null in yearly steps and for given rates.
      - name: uses_later_data
        description: Whether some rates date from after the base year.
      - name: has_mortality
        description: Whether every area has a life table.
      - name: has_schedules
        description: Whether each has fertility by age too.
      - name: splits_change
        description: Whether the rates themselves tell births, deaths and migration apart by age.
      - name: has_gross_moves
        description: Whether it has moves in and out, rather than net ones.
      - name: moves_year
        description: The year of the moves that it takes.
      - name: flow_table
        description: The table in `int_destination_shares` that it takes.
  - name: int_methods
    description: >-
      The seed `projection_methods`, with a flag for each need and stand-in. One row per method and length of step.
  - name: int_mortality_sources
    description: The mortality that a count takes, from `int_mortality`. One row per area, year and sex.
  - name: int_move_sources
    description: The year of moves by age, and the flows, that a base takes. One row per level, base year and interval of the moves.
  - name: int_rate_sets
    description: The step, open age and form of the rates in `projection_rates`. One row per name.
  - name: int_reference_projections
    description: >-
      Reference projections, as totals and by age. One row per name, area, year, sex and age group or total.
  - name: int_single_age_counts
    description: The populations that yearly steps can use. One row per area, year, and register or other count.
  - name: int_yearly_bases
    description: The part with yearly steps from counts. One row per method, level and base year.
  - name: int_count_candidates
    description: >-
      Every count of everyone, and whether it is the one chosen for its area and year. One row per area, year and kind.
  - name: int_count_periods
    description: >-
      The earlier year that a count is compared with. One row per level, year and kind of count that is chosen there;
      `is_usual` marks that of most areas.
  - name: int_credible_births
    description: The total births that may set a level of fertility. One row per area and year.
  - name: int_leading_bases
    description: >-
      The base of the level above that a method's projection is held to. One row per method, length of step, level, base
      year and whether the run starts from today.
