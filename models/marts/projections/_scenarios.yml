models:
  - name: projection_scenarios
    description: '{{ doc("projection_scenarios") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario]}}
      - ranges:
          arguments:
            bounds:
              end_year: [base_year + step_years, base_year + 200]
              open_age: [55, 100]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: description, data_type: varchar, description: '{{ doc("projection__description") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("projection__method") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("projection_scenarios__level") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("projection_scenarios__end_year") }}'}
      - {name: open_age, data_type: integer, description: '{{ doc("projection__open_age") }}'}
      - {name: areas, data_type: integer, description: '{{ doc("projection_scenarios__areas") }}'}
      - {name: covers_nation, data_type: boolean, description: '{{ doc("projection__covers_nation") }}'}
      - {name: is_headline, data_type: boolean, description: '{{ doc("projection__is_headline") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("projection__is_default") }}'}
      - {name: assumptions, data_type: integer, description: '{{ doc("projection__assumptions") }}'}
      - {name: control, data_type: varchar, description: '{{ doc("projection__control") }}'}
      - {name: control_level, data_type: varchar, description: '{{ doc("projection__control_level") }}'}
      - {name: births_control, data_type: varchar, description: '{{ doc("projection__births_control") }}'}
      - {name: balance_migration, data_type: boolean, description: '{{ doc("projection__balance_migration") }}'}
      - {name: decrements, data_type: varchar, description: '{{ doc("projection__decrements") }}'}
      - {name: moves_year, data_type: integer, description: '{{ doc("projection__moves_year") }}'}
      - {name: uses_later_data, data_type: boolean, description: '{{ doc("projection__uses_later_data") }}'}
      - {name: step_years, data_type: integer, description: '{{ doc("projection__step_years") }}'}
      - {name: rates, data_type: varchar, description: '{{ doc("projection__rates") }}'}
      - {name: mother_ages, data_type: varchar, description: '{{ doc("projection__mother_ages") }}'}
      - {name: follows, data_type: varchar, description: '{{ doc("projection__follows") }}'}
      - {name: evidence_year, data_type: integer, description: '{{ doc("projection__evidence_year") }}'}
      - {name: label, data_type: varchar, description: '{{ doc("projection__label") }}'}
      - {name: label_ja, data_type: varchar, description: '{{ doc("projection__label_ja") }}'}
  - name: population_projections
    description: '{{ doc("population_projections") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, year, sex, age_from]}}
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
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("population_projections__population") }}'}
  - name: projection_summary
    description: '{{ doc("projection_summary") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, level, area, year]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              lower_80: [0, population]
              upper_80: [population, null]
              interval_coverage: [0, 100]
              population_share: [0, 100]
              growth_rate: [-100, null]
              share_under_15: [0, 100]
              share_65_up: [0, 100]
              share_75_up: [0, share_65_up]
              old_age_dependency_ratio: [0, dependency_ratio]
              women_20_39: [0, population]
              women_20_39_change: [-100, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("projection__method") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: population, data_type: double, description: '{{ doc("projection_summary__population") }}'}
      - {name: lower_80, data_type: double, description: '{{ doc("projection__lower_80") }}'}
      - {name: upper_80, data_type: double, description: '{{ doc("projection__upper_80") }}'}
      - {name: interval_errors, data_type: integer, description: '{{ doc("projection__interval_errors") }}'}
      - {name: interval_coverage, data_type: double, description: '{{ doc("projection_summary__interval_coverage") }}'}
      - {name: interval_note, data_type: varchar, description: '{{ doc("projection__interval_note") }}'}
      - {name: population_share, data_type: double, description: '{{ doc("projection__population_share") }}'}
      - {name: growth, data_type: double, description: '{{ doc("projection__growth") }}'}
      - {name: growth_rate, data_type: double, description: '{{ doc("projection__growth_rate") }}'}
      - {name: share_of_growth, data_type: double, description: '{{ doc("projection__share_of_growth") }}'}
      - {name: share_under_15, data_type: double, description: '{{ doc("projection__share_under_15") }}'}
      - {name: share_65_up, data_type: double, description: '{{ doc("projection__share_65_up") }}'}
      - {name: share_75_up, data_type: double, description: '{{ doc("projection__share_75_up") }}'}
      - {name: dependency_ratio, data_type: double, description: '{{ doc("projection__dependency_ratio") }}'}
      - {name: old_age_dependency_ratio, data_type: double, description: '{{ doc("projection__old_age_dependency_ratio") }}'}
      - {name: women_20_39, data_type: double, description: '{{ doc("projection__women_20_39") }}'}
      - {name: women_20_39_change, data_type: double, description: '{{ doc("projection__women_20_39_change") }}'}
      - {name: interval_note_ja, data_type: varchar, description: '{{ doc("projection__interval_note_ja") }}'}
      - {name: interval_source, data_type: varchar, description: '{{ doc("projection__interval_source") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("projection__caveat") }}'}
      - {name: caveat_ja, data_type: varchar, description: '{{ doc("projection__caveat_ja") }}'}
      - {name: is_quoted, data_type: boolean, description: '{{ doc("projection__is_quoted") }}'}
  - name: projection_comparisons
    description: '{{ doc("projection_comparisons") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, reference, area, year]}}
      - ranges:
          arguments:
            bounds:
              per_cent_difference: [-100, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: reference, data_type: varchar, description: '{{ doc("projection__reference") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: population, data_type: double, description: '{{ doc("projection_comparisons__population") }}'}
      - {name: reference_population, data_type: double, description: '{{ doc("projection__reference_population") }}'}
      - {name: difference, data_type: double, description: '{{ doc("projection__difference") }}'}
      - {name: per_cent_difference, data_type: double, description: '{{ doc("projection__per_cent_difference") }}'}
  - name: yearly_population_totals
    description: '{{ doc("yearly_population_totals") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, year]}}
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
      - {name: population, data_type: double, description: '{{ doc("yearly_population_totals__population") }}'}
      - {name: ends_a_step, data_type: boolean, description: '{{ doc("projection__ends_a_step") }}'}
      - {name: is_quoted, data_type: boolean, description: '{{ doc("projection__is_quoted") }}'}
