models:
  - name: migration_indicators
    description: '{{ doc("migration_indicators") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex]}}
      - ranges:
          arguments:
            bounds:
              migrants: [0, null]
              cmi: [0, null]
              courgeau_k: [0, null]
              anmr: [0, null]
              pair_coverage: [0, null]
              acv: [0, null]
              mean_distance_km: [0, null]
              median_distance_km: [0, null]
              mei: [0, 100]
              imi_equal: [0, 1]
              imi_population: [0, 1]
              imi_interaction: [0, 1]
              imc_directed: [0, 1]
              gini: [0, 1]
              gini_corrected: [0, 1]
              gini_origins: [0, 1]
              gini_destinations: [0, 1]
              gini_exchange: [0, 1]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: areas, data_type: integer, description: '{{ doc("migration_indicators__areas") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migration_indicators__migrants") }}'}
      - {name: within_area, data_type: double, description: '{{ doc("within_area") }}'}
      - {name: population, data_type: double, description: '{{ doc("denominator") }}'}
      - {name: population_year, data_type: integer, description: '{{ doc("population_year") }}'}
      - {name: cmi, data_type: double, description: '{{ doc("cmi") }}'}
      - {name: within_rate, data_type: double, description: '{{ doc("within_rate") }}'}
      - {name: courgeau_k, data_type: double, description: '{{ doc("migration_indicators__courgeau_k") }}'}
      - {name: courgeau_k_squared, data_type: double, description: '{{ doc("courgeau_k_squared") }}'}
      - {name: effective_migrants, data_type: double, description: '{{ doc("effective_migrants") }}'}
      - {name: mei, data_type: double, description: '{{ doc("migration_indicators__mei") }}'}
      - {name: anmr, data_type: double, description: '{{ doc("anmr") }}'}
      - {name: pair_coverage, data_type: double, description: '{{ doc("pair_coverage") }}'}
      - {name: imi_equal, data_type: double, description: '{{ doc("imi_equal") }}'}
      - {name: imi_population, data_type: double, description: '{{ doc("imi_population") }}'}
      - {name: gini, data_type: double, description: '{{ doc("gini") }}'}
      - {name: gini_corrected, data_type: double, description: '{{ doc("gini_corrected") }}'}
      - {name: gini_origins, data_type: double, description: '{{ doc("gini_origins") }}'}
      - {name: gini_destinations, data_type: double, description: '{{ doc("gini_destinations") }}'}
      - {name: gini_exchange, data_type: double, description: '{{ doc("gini_exchange") }}'}
      - {name: acv_out, data_type: double, description: '{{ doc("acv_out") }}'}
      - {name: acv_in, data_type: double, description: '{{ doc("acv_in") }}'}
      - {name: acv, data_type: double, description: '{{ doc("acv") }}'}
      - {name: mean_distance_km, data_type: double, description: '{{ doc("mean_distance_km") }}'}
      - {name: median_distance_km, data_type: double, description: '{{ doc("median_distance_km") }}'}
      - {name: distance_decay, data_type: double, description: '{{ doc("distance_decay") }}'}
      - name: imi_interaction
        data_type: double
        description: >-
          IMI with M' from the spatial interaction model M_ij = A_i B_j, which has the observed margins and no
          diagonal. From 0 to 1. It is migest's `inequality_sim`.
      - name: imc_directed
        data_type: double
        description: >-
          The share of ordered pairs of areas with any flow, so that each direction counts for itself. From 0 to 1. It
          is migest's `connectivity`.
  - name: migration_connectivity
    description: '{{ doc("migration_connectivity") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex, rule, threshold]}}
      - ranges: {arguments: {bounds: {imc: [0, 1]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: rule, data_type: varchar, description: '{{ doc("rule") }}'}
      - {name: threshold, data_type: double, description: '{{ doc("threshold") }}'}
      - {name: links, data_type: bigint, description: '{{ doc("links") }}'}
      - {name: imc, data_type: double, description: '{{ doc("imc") }}'}
