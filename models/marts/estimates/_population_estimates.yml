models:
  - name: population_estimates
    description: '{{ doc("population_estimates") }}'
    data_tests:
      - grain:
          arguments: {columns: [area, year, nationality, sex, age_from]}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              whole_persons: [0, null]
              revised_population: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("estimate_nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("estimate_base_year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("population_estimates__method") }}'}
      - {name: population, data_type: double, description: '{{ doc("population_estimates__population") }}'}
      - {name: whole_persons, data_type: bigint, description: '{{ doc("estimate_whole_persons") }}'}
      - {name: unfitted_population, data_type: double, description: '{{ doc("population_estimates__unfitted_population") }}'}
      - {name: revised_population, data_type: double, description: '{{ doc("population_estimates__revised_population") }}'}
      - {name: assumptions, data_type: varchar, description: '{{ doc("population_estimates__assumptions") }}'}
  - name: population_estimate_totals
    description: '{{ doc("population_estimate_totals") }}'
    data_tests:
      - grain:
          arguments: {columns: [area, year, nationality, sex]}
      - ranges:
          arguments:
            bounds:
              births: [0, null]
              deaths: [0, null]
              population: [0, null]
              whole_persons: [0, null]
              revised_population: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("estimate_nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("estimate_base_year") }}'}
      - {name: base_population, data_type: double, description: '{{ doc("population_estimate_totals__base_population") }}'}
      - {name: births, data_type: double, description: '{{ doc("population_estimate_totals__births") }}'}
      - {name: deaths, data_type: double, description: '{{ doc("population_estimate_totals__deaths") }}'}
      - {name: net_migrants, data_type: double, description: '{{ doc("population_estimate_totals__net_migrants") }}'}
      - {name: entries, data_type: double, description: '{{ doc("population_estimate_totals__entries") }}'}
      - {name: exits, data_type: double, description: '{{ doc("population_estimate_totals__exits") }}'}
      - {name: foreign_net_migrants, data_type: double, description: '{{ doc("population_estimate_totals__foreign_net_migrants") }}'}
      - {name: nationality_acquisitions, data_type: double, description: '{{ doc("population_estimate_totals__nationality_acquisitions") }}'}
      - {name: nationality_losses, data_type: double, description: '{{ doc("population_estimate_totals__nationality_losses") }}'}
      - {name: population, data_type: double, description: '{{ doc("population_estimate_totals__population") }}'}
      - {name: whole_persons, data_type: bigint, description: '{{ doc("estimate_whole_persons") }}'}
      - {name: error_of_closure, data_type: double, description: '{{ doc("population_estimate_totals__error_of_closure") }}'}
      - {name: revised_population, data_type: double, description: '{{ doc("population_estimate_totals__revised_population") }}'}
      - {name: in_migrants, data_type: double, description: '{{ doc("population_estimate_totals__in_migrants") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("population_estimate_totals__out_migrants") }}'}
      - {name: assumptions, data_type: varchar, description: '{{ doc("population_estimate_totals__assumptions") }}'}
      - {name: unrecorded_migrants, data_type: double, description: '{{ doc("estimate__unrecorded_migrants") }}'}
  - name: population_estimate_errors
    description: '{{ doc("population_estimate_errors") }}'
    data_tests:
      - grain:
          arguments: {columns: [area, year, nationality, sex, kind, by_age, age_from]}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              reference_population: [0, null]
              error_per_cent: [-100, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("estimate_nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("population_estimate_errors__kind") }}'}
      - {name: by_age, data_type: boolean, description: '{{ doc("population_estimate_errors__by_age") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("estimate_base_year") }}'}
      - {name: population, data_type: double, description: '{{ doc("population_estimate_errors__population") }}'}
      - {name: reference_population, data_type: double, description: '{{ doc("population_estimate_errors__reference_population") }}'}
      - {name: error, data_type: double, description: '{{ doc("population_estimate_errors__error") }}'}
      - {name: error_per_cent, data_type: double, description: '{{ doc("population_estimate_errors__error_per_cent") }}'}
  - name: population_estimate_fits
    description: '{{ doc("population_estimate_fits") }}'
    data_tests:
      - grain:
          arguments: {columns: [area, year, nationality, sex, base_year]}
      - ranges:
          arguments:
            bounds:
              fitted_areas: [1, null]
              rounds: [0, null]
              gap: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("estimate_nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("estimate_base_year") }}'}
      - {name: fitted_areas, data_type: integer, description: '{{ doc("population_estimate_fits__fitted_areas") }}'}
      - {name: has_parent_ages, data_type: boolean, description: '{{ doc("population_estimate_fits__has_parent_ages") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("population_estimate_fits__status") }}'}
      - {name: converged, data_type: boolean, description: '{{ doc("population_estimate_fits__converged") }}'}
      - {name: rounds, data_type: integer, description: '{{ doc("population_estimate_fits__rounds") }}'}
      - {name: error, data_type: double, description: '{{ doc("population_estimate_fits__error") }}'}
      - {name: gap, data_type: double, description: '{{ doc("population_estimate_fits__gap") }}'}
