models:
  - name: summable_populations
    description: '{{ doc("summable_populations") }}'
    data_tests:
      - grain: {arguments: {columns: [year, area, nationality, sex, age_from]}}
      - ranges: {arguments: {bounds: {population: [0, null]}}}
    columns:
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: depth_0_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_0_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_1_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_1_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_2_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_2_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_3_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_3_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_4_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_4_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("summable_level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("summable_area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: is_rest, data_type: boolean, description: '{{ doc("is_rest") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("kind") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("summable_nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("summable_sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("summable_age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("summable_age_group") }}'}
      - {name: broad_age_group, data_type: varchar, description: '{{ doc("broad_age_group") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
  - name: summable_change
    description: '{{ doc("summable_change") }}'
    data_tests:
      - grain: {arguments: {columns: [year, area, is_rest, nationality, sex]}}
      - ranges: {arguments: {bounds: {births: [0, null], deaths: [0, null], entries: [0, null], exits: [0, null]}}}
    columns:
      - {name: year, data_type: integer, description: '{{ doc("recorded_year") }}'}
      - {name: depth_0_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_0_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_1_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_1_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_2_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_2_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_3_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_3_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_4_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_4_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("summable_level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("summable_area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: is_rest, data_type: boolean, description: '{{ doc("is_rest") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("summable_nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("summable_sex") }}'}
      - {name: births, data_type: double, description: '{{ doc("recorded_births") }}'}
      - {name: deaths, data_type: double, description: '{{ doc("recorded_deaths") }}'}
      - {name: net_migrants, data_type: double, description: '{{ doc("recorded_net_migrants") }}'}
      - {name: entries, data_type: double, description: '{{ doc("recorded_entries") }}'}
      - {name: exits, data_type: double, description: '{{ doc("recorded_exits") }}'}
  - name: summable_projections
    description: '{{ doc("summable_projections") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, year, area, sex, age_from]}}
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("summable_scenario") }}'}
      - {name: is_headline, data_type: boolean, description: '{{ doc("summable_is_headline") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: depth_0_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_0_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_1_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_1_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_2_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_2_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_3_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_3_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: depth_4_area, data_type: varchar, description: '{{ doc("depth_area") }}'}
      - {name: depth_4_name, data_type: varchar, description: '{{ doc("depth_name") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("summable_level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("summable_area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("summable_sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("summable_age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("summable_age_group") }}'}
      - {name: broad_age_group, data_type: varchar, description: '{{ doc("broad_age_group") }}'}
      - {name: population, data_type: double, description: '{{ doc("summable_projected_population") }}'}
