models:
  - name: net_migration
    description: '{{ doc("net_migration") }}'
    data_tests:
      - grain:
          arguments:
            columns: [area, start_year, end_year, nationality, sex, survival_source, age_from]
      - ranges:
          arguments:
            bounds:
              survival_ratio: [0, null]
              closed_population: [0, null]
              rate_on_end_population: [null, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("census_start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("census_end_year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: survival_source, data_type: varchar, description: '{{ doc("survival_source") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("cohort_age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("cohort_age_to") }}'}
      - {name: start_age_from, data_type: integer, description: '{{ doc("start_age_from") }}'}
      - {name: start_age_to, data_type: integer, description: '{{ doc("start_age_to") }}'}
      - {name: survival_from, data_type: varchar, description: '{{ doc("survival_from") }}'}
      - {name: start_population, data_type: double, description: '{{ doc("net_migration__start_population") }}'}
      - {name: survival_ratio, data_type: double, description: '{{ doc("net_migration__survival_ratio") }}'}
      - {name: closed_population, data_type: double, description: '{{ doc("net_migration__closed_population") }}'}
      - {name: end_population, data_type: double, description: '{{ doc("net_migration__end_population") }}'}
      - {name: net_migrants_forward, data_type: double, description: '{{ doc("net_migrants_forward") }}'}
      - {name: net_migrants_reverse, data_type: double, description: '{{ doc("net_migrants_reverse") }}'}
      - {name: net_migrants_average, data_type: double, description: '{{ doc("net_migrants_average") }}'}
      - {name: rate_on_start_population, data_type: double, description: '{{ doc("rate_on_start_population") }}'}
      - {name: rate_on_closed_population, data_type: double, description: '{{ doc("rate_on_closed_population") }}'}
      - {name: rate_on_end_population, data_type: double, description: '{{ doc("rate_on_end_population") }}'}
  - name: net_migration_totals
    description: '{{ doc("net_migration_totals") }}'
    data_tests:
      - grain:
          arguments:
            columns: [area, start_year, end_year, nationality, sex, survival_source]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("census_start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("census_end_year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: survival_source, data_type: varchar, description: '{{ doc("survival_source") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("net_migration_totals__age_from") }}'}
      - {name: net_migrants_forward, data_type: double, description: '{{ doc("net_migrants_forward") }}'}
      - {name: net_migrants_reverse, data_type: double, description: '{{ doc("net_migrants_reverse") }}'}
      - {name: net_migrants_average, data_type: double, description: '{{ doc("net_migrants_average") }}'}
