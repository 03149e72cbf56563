models:
  - name: projection_parameters
    description: '{{ doc("projection_parameters") }}'
    data_tests:
      - grain: {arguments: {columns: [area, base_year, open_age, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              survival_ratio: [0, 1]
              net_migration_rate: [-1, null]
              cohort_change_ratio: [0, null]
              fertility_rate: [0, null]
              out_migration_rate: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: open_age, data_type: integer, description: '{{ doc("projection__open_age") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("projection_parameters__population") }}'}
      - {name: survival_ratio, data_type: double, description: '{{ doc("projection_parameters__survival_ratio") }}'}
      - {name: net_migration_rate, data_type: double, description: '{{ doc("projection__net_migration_rate") }}'}
      - {name: cohort_change_ratio, data_type: double, description: '{{ doc("projection__cohort_change_ratio") }}'}
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("projection__is_borrowed") }}'}
      - {name: fertility_rate, data_type: double, description: '{{ doc("projection__fertility_rate") }}'}
      - {name: sex_ratio_at_birth, data_type: double, description: '{{ doc("projection__sex_ratio_at_birth") }}'}
      - {name: out_migration_rate, data_type: double, description: '{{ doc("projection__out_migration_rate") }}'}
      - {name: mortality_source, data_type: varchar, description: '{{ doc("projection__mortality_source") }}'}
      - {name: mortality_area, data_type: varchar, description: '{{ doc("projection__mortality_area") }}'}
      - {name: mortality_year, data_type: integer, description: '{{ doc("projection__mortality_year") }}'}
      - {name: fertility_source, data_type: varchar, description: '{{ doc("projection__fertility_source") }}'}
      - {name: fertility_area, data_type: varchar, description: '{{ doc("projection__fertility_area") }}'}
      - {name: fertility_year, data_type: integer, description: '{{ doc("projection__fertility_year") }}'}
  - name: out_migration_tables
    description: '{{ doc("out_migration_tables") }}'
    data_tests:
      - grain: {arguments: {columns: [area, base_year, open_age, decrements, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              death_probability: [0, 1]
              move_probability: [0, 1 - death_probability]
              lx: [0, 100000]
              deaths: [0, lx]
              out_migrants: [0, lx]
              stay_expectancy: [0, null]
              stay_ratio: [0, 1]
              out_migration_probability: [0, 1 - stay_ratio]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: open_age, data_type: integer, description: '{{ doc("projection__open_age") }}'}
      - {name: decrements, data_type: varchar, description: '{{ doc("projection__decrements") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: rate_source, data_type: varchar, description: '{{ doc("projection__rate_source") }}'}
      - {name: death_rate, data_type: double, description: '{{ doc("projection__death_rate") }}'}
      - {name: out_migration_rate, data_type: double, description: '{{ doc("projection__out_migration_rate") }}'}
      - {name: death_probability, data_type: double, description: '{{ doc("projection__death_probability") }}'}
      - {name: move_probability, data_type: double, description: '{{ doc("projection__move_probability") }}'}
      - {name: lx, data_type: double, description: '{{ doc("out_migration_tables__lx") }}'}
      - {name: deaths, data_type: double, description: '{{ doc("out_migration_tables__deaths") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("out_migration_tables__out_migrants") }}'}
      - {name: person_years, data_type: double, description: '{{ doc("out_migration_tables__person_years") }}'}
      - {name: stay_expectancy, data_type: double, description: '{{ doc("projection__stay_expectancy") }}'}
      - {name: stay_ratio, data_type: double, description: '{{ doc("projection__stay_ratio") }}'}
      - {name: out_migration_probability, data_type: double, description: '{{ doc("projection__out_migration_probability") }}'}
  - name: destination_shares
    description: '{{ doc("destination_shares") }}'
    data_tests:
      - grain: {arguments: {columns: [level, base_year, origin, destination, sex, age_from, age_to]}}
      - ranges:
          arguments:
            bounds:
              migrants: [0, null]
              destination_share: [0, 100]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("origin_name") }}'}
      - {name: destination, data_type: varchar, description: '{{ doc("destination") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("destination_name") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("destination_shares__sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: flow_year, data_type: integer, description: '{{ doc("projection__flow_year") }}'}
      - {name: flow_source, data_type: varchar, description: '{{ doc("projection__flow_source") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("destination_shares__migrants") }}'}
      - {name: destination_share, data_type: double, description: '{{ doc("projection__destination_share") }}'}
