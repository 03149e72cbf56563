models:
  - name: population_vision
    description: '{{ doc("population_vision") }}'
    data_tests:
      - grain: {arguments: {columns: [area]}}
      - ranges:
          arguments:
            bounds:
              pattern_1: [0, null]
              simulation_1: [0, null]
              simulation_2: [0, null]
              year: [base_year + 5, end_year]
              natural_grade: [1, null]
              social_grade: [1, null]
              decline_stage: [1, 3]
              women_20_39_change: [-100, null]
              closed_women_20_39_change: [-100, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: baseline, data_type: varchar, description: '{{ doc("population_vision__baseline") }}'}
      - {name: baseline_kind, data_type: varchar, description: '{{ doc("population_vision__baseline_kind") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: base_population, data_type: double, description: '{{ doc("population_vision__base_population") }}'}
      - {name: year, data_type: integer, description: '{{ doc("population_vision__year") }}'}
      - {name: pattern_1, data_type: double, description: '{{ doc("population_vision__pattern_1") }}'}
      - {name: simulation_1, data_type: double, description: '{{ doc("population_vision__simulation_1") }}'}
      - {name: simulation_2, data_type: double, description: '{{ doc("population_vision__simulation_2") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("population_vision__end_year") }}'}
      - {name: pattern_1_at_end, data_type: double, description: '{{ doc("population_vision__pattern_1_at_end") }}'}
      - {name: simulation_1_at_end, data_type: double, description: '{{ doc("population_vision__simulation_1_at_end") }}'}
      - {name: simulation_2_at_end, data_type: double, description: '{{ doc("population_vision__simulation_2_at_end") }}'}
      - {name: natural_influence, data_type: double, description: '{{ doc("population_vision__natural_influence") }}'}
      - {name: natural_grade, data_type: integer, description: '{{ doc("population_vision__natural_grade") }}'}
      - {name: social_influence, data_type: double, description: '{{ doc("population_vision__social_influence") }}'}
      - {name: social_grade, data_type: integer, description: '{{ doc("population_vision__social_grade") }}'}
      - {name: decline_stage, data_type: integer, description: '{{ doc("population_vision__decline_stage") }}'}
      - {name: women_20_39_change, data_type: double, description: '{{ doc("population_vision__women_20_39_change") }}'}
      - {name: closed_women_20_39_change, data_type: double, description: '{{ doc("population_vision__closed_women_20_39_change") }}'}
      - {name: women_class, data_type: varchar, description: '{{ doc("population_vision__women_class") }}'}
      - {name: women_class_name, data_type: varchar, description: '{{ doc("population_vision__women_class_name") }}'}
      - {name: women_class_name_ja, data_type: varchar, description: '{{ doc("population_vision__women_class_name_ja") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("population_vision__caveat") }}'}
      - {name: caveat_ja, data_type: varchar, description: '{{ doc("population_vision__caveat_ja") }}'}
      - {name: grades_are_firm, data_type: boolean, description: '{{ doc("vision__grades_are_firm") }}'}
      - {name: stage_is_firm, data_type: boolean, description: '{{ doc("vision__stage_is_firm") }}'}
      - {name: class_is_firm, data_type: boolean, description: '{{ doc("vision__class_is_firm") }}'}
      - {name: counted_year, data_type: integer, description: '{{ doc("vision__counted_year") }}'}
      - {name: counted_population, data_type: double, description: '{{ doc("vision__counted_population") }}'}
      - {name: pattern_1_gap, data_type: double, description: '{{ doc("vision__pattern_1_gap") }}'}
  - name: population_vision_paths
    description: '{{ doc("population_vision_paths") }}'
    data_tests:
      - grain: {arguments: {columns: [area, variant, year]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              under_15: [0, population]
              aged_15_64: [0, population]
              aged_65_up: [0, population]
              women_20_39: [0, population]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: baseline, data_type: varchar, description: '{{ doc("population_vision__baseline") }}'}
      - {name: variant, data_type: varchar, description: '{{ doc("population_vision_paths__variant") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: population, data_type: double, description: '{{ doc("projection_summary__population") }}'}
      - {name: under_15, data_type: double, description: '{{ doc("population_vision_paths__under_15") }}'}
      - {name: aged_15_64, data_type: double, description: '{{ doc("population_vision_paths__aged_15_64") }}'}
      - {name: aged_65_up, data_type: double, description: '{{ doc("population_vision_paths__aged_65_up") }}'}
      - {name: women_20_39, data_type: double, description: '{{ doc("projection__women_20_39") }}'}
