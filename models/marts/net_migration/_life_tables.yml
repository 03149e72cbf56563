models:
  - name: net_migration_life_tables
    description: '{{ doc("net_migration_life_tables") }}'
    data_tests:
      - grain:
          arguments:
            columns: [area, start_year, end_year, nationality, sex, survival_source, age_from]
      - ranges:
          arguments:
            bounds:
              qx: [-1, null]
              closed_qx: [-1, null]
              average_qx: [-1, null]
              central_qx: [-1, null]
              lx: [0, null]
              cohort_lx: [0, null]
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
      - {name: qx, data_type: double, description: '{{ doc("net_migration_life_tables__qx") }}'}
      - {name: dx, data_type: double, description: '{{ doc("net_migration_life_tables__dx") }}'}
      - {name: lx, data_type: double, description: '{{ doc("net_migration_life_tables__lx") }}'}
      - {name: cumulative_rate, data_type: double, description: '{{ doc("net_migration_life_tables__cumulative_rate") }}'}
      - {name: closed_qx, data_type: double, description: '{{ doc("closed_qx") }}'}
      - {name: closed_lx, data_type: double, description: '{{ doc("closed_lx") }}'}
      - {name: central_mx, data_type: double, description: '{{ doc("central_mx") }}'}
      - {name: central_qx, data_type: double, description: '{{ doc("central_qx") }}'}
      - {name: central_dx, data_type: double, description: '{{ doc("central_dx") }}'}
      - {name: central_lx, data_type: double, description: '{{ doc("central_lx") }}'}
      - {name: born_from, data_type: integer, description: '{{ doc("born_from") }}'}
      - {name: born_to, data_type: integer, description: '{{ doc("born_to") }}'}
      - {name: cohort_dx, data_type: double, description: '{{ doc("cohort_dx") }}'}
      - {name: cohort_lx, data_type: double, description: '{{ doc("cohort_lx") }}'}
      - {name: cohort_cumulative_rate, data_type: double, description: '{{ doc("cohort_cumulative_rate") }}'}
      - {name: cohort_is_finished, data_type: boolean, description: '{{ doc("cohort_is_finished") }}'}
      - {name: inoue_ratio, data_type: double, description: '{{ doc("inoue_ratio") }}'}
      - {name: average_qx, data_type: double, description: '{{ doc("average_qx") }}'}
      - {name: average_lx, data_type: double, description: '{{ doc("average_lx") }}'}
