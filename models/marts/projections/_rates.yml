models:
  - name: scenario_rates
    description: '{{ doc("scenario_rates") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, start_year, nationality, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              survival_ratio: [0, 1]
              cohort_change_ratio: [0, null]
              fertility_rate: [0, null]
              child_woman_ratio: [0, null]
              out_migration_rate: [0, null]
              stay_ratio: [0, 1]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("scenario_rates__start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("scenario_rates__end_year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("scenario_rates__age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: survival_ratio, data_type: double, description: '{{ doc("scenario_rates__survival_ratio") }}'}
      - {name: net_migration_rate, data_type: double, description: '{{ doc("scenario_rates__net_migration_rate") }}'}
      - {name: cohort_change_ratio, data_type: double, description: '{{ doc("scenario_rates__cohort_change_ratio") }}'}
      - {name: fertility_rate, data_type: double, description: '{{ doc("scenario_rates__fertility_rate") }}'}
      - {name: child_woman_ratio, data_type: double, description: '{{ doc("scenario_rates__child_woman_ratio") }}'}
      - {name: sex_ratio_at_birth, data_type: double, description: '{{ doc("scenario_rates__sex_ratio_at_birth") }}'}
      - {name: out_migration_rate, data_type: double, description: '{{ doc("scenario_rates__out_migration_rate") }}'}
      - {name: arrivals, data_type: double, description: '{{ doc("scenario_rates__arrivals") }}'}
      - {name: naturalisation_rate, data_type: double, description: '{{ doc("scenario_rates__naturalisation_rate") }}'}
      - {name: citizen_birth_share, data_type: double, description: '{{ doc("scenario_rates__citizen_birth_share") }}'}
      - {name: pool_share, data_type: double, description: '{{ doc("scenario_rates__pool_share") }}'}
      - {name: stay_ratio, data_type: double, description: '{{ doc("scenario_rates__stay_ratio") }}'}
      - {name: out_migration_probability, data_type: double, description: '{{ doc("scenario_rates__out_migration_probability") }}'}
      - {name: abroad_rate, data_type: double, description: '{{ doc("scenario_rates__abroad_rate") }}'}
  - name: projections_by_nationality
    description: '{{ doc("projections_by_nationality") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, year, nationality, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("projections_by_nationality__nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("population_projections__population") }}'}
