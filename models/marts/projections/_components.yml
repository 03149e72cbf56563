models:
  - name: projection_components
    description: '{{ doc("projection_components") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, start_year, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              start_population: [0, null]
              births: [0, null]
              deaths: [0, null]
              in_migrants: [0, null]
              out_migrants: [0, null]
              clipping: [0, null]
              end_population: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("projection__start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("projection__end_year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("projection_components__age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: start_population, data_type: double, description: '{{ doc("projection__start_population") }}'}
      - {name: births, data_type: double, description: '{{ doc("projection__births") }}'}
      - {name: births_adjustment, data_type: double, description: '{{ doc("projection__births_adjustment") }}'}
      - {name: deaths, data_type: double, description: '{{ doc("projection__deaths") }}'}
      - {name: in_migrants, data_type: double, description: '{{ doc("projection_components__in_migrants") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("projection_components__out_migrants") }}'}
      - {name: net_migrants, data_type: double, description: '{{ doc("projection_components__net_migrants") }}'}
      - {name: migration_adjustment, data_type: double, description: '{{ doc("projection__migration_adjustment") }}'}
      - {name: assumed_migrants, data_type: double, description: '{{ doc("projection__assumed_migrants") }}'}
      - {name: other_change, data_type: double, description: '{{ doc("projection__other_change") }}'}
      - {name: clipping, data_type: double, description: '{{ doc("projection__clipping") }}'}
      - {name: control_adjustment, data_type: double, description: '{{ doc("projection__control_adjustment") }}'}
      - {name: end_population, data_type: double, description: '{{ doc("projection__end_population") }}'}
      - {name: net_from_abroad, data_type: double, description: '{{ doc("projection_components__net_from_abroad") }}'}
  - name: projected_flows
    description: '{{ doc("projected_flows") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, origin, destination, start_year, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              migrants: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("origin_name") }}'}
      - {name: destination, data_type: varchar, description: '{{ doc("destination") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("destination_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("projection__start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("projection__end_year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("projected_flows__age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("projected_flows__migrants") }}'}
  - name: projected_vital_rates
    description: '{{ doc("projected_vital_rates") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, start_year]}}
      - ranges:
          arguments:
            bounds:
              total_fertility_rate: [0, null]
              male_life_expectancy: [0, null]
              female_life_expectancy: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("projection__start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("projection__end_year") }}'}
      - {name: total_fertility_rate, data_type: double, description: '{{ doc("projection__total_fertility_rate") }}'}
      - {name: male_life_expectancy, data_type: double, description: '{{ doc("projection__male_life_expectancy") }}'}
      - {name: female_life_expectancy, data_type: double, description: '{{ doc("projection__female_life_expectancy") }}'}
