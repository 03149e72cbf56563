models:
  - name: int_area_totals
    description: >
      One row per area, year, basis, interval, nationality and sex: its moves of all ages, and its population.
  - name: int_area_age_moves
    description: >
      One row per area, year, basis, interval, nationality, sex and age group that its moves and population share.
  - name: int_migration_systems
    description: >
      One row per level, year, basis, interval, nationality and sex: its areas' moves taken together, and whether they
      give national indicators.
  - name: int_national_moves
    description: >
      One row per year, basis, interval, nationality and sex with moves given for the country itself, and whether they
      are used.
  - name: int_subarea_counts
    description: >
      One row per area, year, basis, interval, nationality and sex: the number of areas within it, for Courgeau's K.
  - name: int_net_moves_within_parent
    description: >
      One row per matrix and area: its net moves with the other areas of its parent.
  - name: int_flow_populations
    description: One row per matrix and area of its level.
  - name: int_listed_flows
    description: >
      One row per matrix, origin and destination with a flow other than zero: its expected size.
  - name: int_flow_exchanges
    description: >
      One row per whole matrix and threshold: its net exchange, and its links under each rule.
  - name: int_flow_inequality
    description: >
      One row per whole matrix: its indices of inequality.
  - name: int_gravity_statistics
    description: >
      One row per whole matrix with distances, and area: what the fit of distance decay needs.
  - name: int_distance_decay
    description: >
      One row per whole matrix with distances: its exponent of distance decay.
    config: {meta: {empty_without: [int_gravity_statistics]}}
  - name: int_measured_matrices
    description: One row per whole matrix whose level has distances.
  - name: int_pair_distances
    description: One row per such matrix, origin and destination with migrants.
  - name: int_age_distance_sources
    description: One row per table of flows by age, and matrix and sex that it counts in.
  - name: int_age_distances
    description: One row per given or estimated flow by age, and level that it is placed on.
  - name: int_median_distances
    description: One row per matrix, sex, breakdown, area and age group whose distances are all known.
  - name: int_distance_bands
    description: One row per matrix, sex, breakdown, area, age group and band of distance.
  - name: int_age_schedules
    description: >
      One row per scope (nation, out or within), level, area, year, basis, interval, nationality, sex and age group:
      migrants and population.
  - name: int_age_summaries
    description: >
      One row per scope, level, area, year, basis, interval, nationality and sex: the level and the peak of its age
      profile.
  - name: int_nearest_life_tables
    description: >
      One row per year with rates by age, sex and age group: the nearest national life table, for one birth.
  - name: int_own_standards
    description: >
      One row per scope, level, area, year, basis, interval, nationality, sex and standard drawn from the series: its
      expected migrants.
  - name: int_outside_standards
    description: >
      One row per scope, level, area, year, basis, interval, nationality, sex and standard from outside the series: its
      expected migrants.
  - name: int_standardised_rates
    description: >
      One row per scope, level, area, year, basis, interval, nationality, sex and standard: the standardised intensity.
  - name: int_residence
    description: >
      One row per area, year, nationality, sex, measure and age group, beside a row for all ages: a count behind the
      shares of residence.
  - name: int_unknown_ends
    description: >-
      One row per area, year, basis, interval, nationality and sex with moves from or to an unknown place: its caveat.
  - name: int_flow_interaction
    description: >-
      One row per whole matrix: its non-zero flows, and their inequality against a model with its margins.
  - name: int_single_age_moves
    description: >-
      One row per area, system and single age, where the moves are finer than the population: moves out, and people.
  - name: int_finest_age_schedules
    description: >-
      One row per scope, area, system and age group: migrants and population, by single age where the moves are.
  - name: int_age_model_inputs
    description: >-
      One row per schedule: the lists that its model is fitted to, or why it has none.
  - name: int_age_model_fits
    description: >-
      One row per fitted schedule: its parameters, and its rates by group and by single age.
    config: {meta: {empty_without: [int_age_model_inputs]}}
  - name: int_mobility
    description: >-
      One row per year and sex: how often people move at each single age, as a list.
  - name: int_scale_matrices
    description: >-
      One row per matrix of both sexes that has distances: its areas, and why it has no scales if it has none.
  - name: int_zonings
    description: >-
      One row per matrix, number of zones and draw: the migrants between its zones, and their absolute net.
    config: {meta: {empty_without: [int_scale_matrices]}}
