models:
  - name: projection_accuracy
    description: '{{ doc("projection_accuracy") }}'
    data_tests:
      - grain: {arguments: {columns: [method, is_reference, level, base_year, horizon_years]}}
      - ranges:
          arguments:
            bounds:
              mape: [0, largest_error]
              bias: [-100, mape]
              median_error: [0, largest_error]
              weighted_mape: [0, largest_error]
              age_structure_error: [0, 100]
              interval_coverage: [0, 100]
    columns:
      - {name: method, data_type: varchar, description: '{{ doc("projection_accuracy__method") }}'}
      - {name: is_reference, data_type: boolean, description: '{{ doc("projection__is_reference") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: horizon_years, data_type: integer, description: '{{ doc("projection__horizon_years") }}'}
      - {name: areas, data_type: integer, description: '{{ doc("projection_accuracy__areas") }}'}
      - {name: mape, data_type: double, description: '{{ doc("projection__mape") }}'}
      - {name: bias, data_type: double, description: '{{ doc("projection__bias") }}'}
      - {name: median_error, data_type: double, description: '{{ doc("projection__median_error") }}'}
      - {name: weighted_mape, data_type: double, description: '{{ doc("projection__weighted_mape") }}'}
      - {name: largest_error, data_type: double, description: '{{ doc("projection__largest_error") }}'}
      - {name: age_structure_error, data_type: double, description: '{{ doc("projection__age_structure_error") }}'}
      - {name: interval_coverage, data_type: double, description: '{{ doc("projection_accuracy__interval_coverage") }}'}
  - name: yearly_projection_accuracy
    description: '{{ doc("yearly_projection_accuracy") }}'
    data_tests:
      - grain: {arguments: {columns: [method, level, base_year, horizon_years]}}
      - ranges:
          arguments:
            bounds:
              mape: [0, largest_error]
              bias: [-100, mape]
              median_error: [0, largest_error]
              age_structure_error: [0, 100]
              interval_coverage: [0, 100]
              error_6_11: [0, null]
    columns:
      - {name: method, data_type: varchar, description: '{{ doc("projection__method") }}'}
      - {name: is_reference, data_type: boolean, description: '{{ doc("yearly_projection_accuracy__is_reference") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: horizon_years, data_type: integer, description: '{{ doc("yearly_projection_accuracy__horizon_years") }}'}
      - {name: areas, data_type: integer, description: '{{ doc("projection_accuracy__areas") }}'}
      - {name: mape, data_type: double, description: '{{ doc("projection__mape") }}'}
      - {name: bias, data_type: double, description: '{{ doc("projection__bias") }}'}
      - {name: median_error, data_type: double, description: '{{ doc("projection__median_error") }}'}
      - {name: weighted_mape, data_type: double, description: '{{ doc("projection__weighted_mape") }}'}
      - {name: largest_error, data_type: double, description: '{{ doc("projection__largest_error") }}'}
      - {name: age_structure_error, data_type: double, description: '{{ doc("yearly_projection_accuracy__age_structure_error") }}'}
      - {name: interval_coverage, data_type: double, description: '{{ doc("projection_accuracy__interval_coverage") }}'}
      - {name: error_6_11, data_type: double, description: '{{ doc("yearly_projection_accuracy__error_6_11") }}'}
  - name: projection_accuracy_by_evidence
    description: '{{ doc("projection_accuracy_by_evidence") }}'
    data_tests:
      - grain: {arguments: {columns: [method, level, base_year, evidence_year, horizon_years]}}
      - ranges:
          arguments:
            bounds:
              mape: [0, largest_error]
              bias: [-100, mape]
              median_error: [0, largest_error]
              weighted_mape: [0, largest_error]
              age_structure_error: [0, 100]
              interval_coverage: [0, 100]
    columns:
      - {name: method, data_type: varchar, description: '{{ doc("projection__method") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: evidence_year, data_type: integer, description: '{{ doc("projection_accuracy__evidence_year") }}'}
      - {name: horizon_years, data_type: integer, description: '{{ doc("projection__horizon_years") }}'}
      - {name: areas, data_type: integer, description: '{{ doc("projection_accuracy__areas") }}'}
      - {name: mape, data_type: double, description: '{{ doc("projection__mape") }}'}
      - {name: bias, data_type: double, description: '{{ doc("projection__bias") }}'}
      - {name: median_error, data_type: double, description: '{{ doc("projection__median_error") }}'}
      - {name: weighted_mape, data_type: double, description: '{{ doc("projection__weighted_mape") }}'}
      - {name: largest_error, data_type: double, description: '{{ doc("projection__largest_error") }}'}
      - {name: age_structure_error, data_type: double, description: '{{ doc("projection__age_structure_error") }}'}
      - {name: interval_coverage, data_type: double, description: '{{ doc("projection_accuracy__interval_coverage") }}'}
