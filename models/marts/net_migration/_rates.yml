models:
  - name: total_net_migration_rates
    description: '{{ doc("total_net_migration_rates") }}'
    data_tests:
      - grain:
          arguments:
            columns: [area, start_year, end_year, nationality, sex, survival_source, rate_method]
      - ranges:
          arguments:
            bounds:
              tnmr: [-1, null]
              tnmr_to_20: [-1, null]
              tnmr_to_65: [-1, null]
              standard_error: [0, null]
              final_sex_ratio: [0, null]
              nrr: [0, null]
              rrr: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: start_year, data_type: integer, description: '{{ doc("census_start_year") }}'}
      - {name: end_year, data_type: integer, description: '{{ doc("census_end_year") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: survival_source, data_type: varchar, description: '{{ doc("survival_source") }}'}
      - {name: rate_method, data_type: varchar, description: '{{ doc("rate_method") }}'}
      - {name: survival_from, data_type: varchar, description: '{{ doc("survival_from") }}'}
      - {name: from_birth, data_type: boolean, description: '{{ doc("from_birth") }}'}
      - {name: last_age, data_type: integer, description: '{{ doc("total_net_migration_rates__last_age") }}'}
      - {name: smallest_cohort, data_type: double, description: '{{ doc("smallest_cohort") }}'}
      - {name: tnmr, data_type: double, description: '{{ doc("tnmr") }}'}
      - {name: tnmr_to_20, data_type: double, description: '{{ doc("tnmr_to_20") }}'}
      - {name: tnmr_after_20, data_type: double, description: '{{ doc("tnmr_after_20") }}'}
      - {name: final_sex_ratio, data_type: double, description: '{{ doc("final_sex_ratio") }}'}
      - {name: ishikawa_sum, data_type: double, description: '{{ doc("ishikawa_sum") }}'}
      - {name: nrr, data_type: double, description: '{{ doc("nrr") }}'}
      - {name: rrr, data_type: double, description: '{{ doc("rrr") }}'}
      - {name: rrr_less_nrr, data_type: double, description: '{{ doc("rrr_less_nrr") }}'}
      - {name: is_headline, data_type: boolean, description: '{{ doc("total_net_migration_rates__is_headline") }}'}
      - {name: tnmr_to_65, data_type: double, description: '{{ doc("tnmr_to_65") }}'}
      - {name: standard_error, data_type: double, description: '{{ doc("standard_error") }}'}
      - {name: is_reliable, data_type: boolean, description: '{{ doc("is_reliable") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("caveat") }}'}
      - {name: caveat_ja, data_type: varchar, description: '{{ doc("caveat_ja") }}'}
      - {name: is_relative, data_type: boolean, description: '{{ doc("is_relative") }}'}
      - {name: country_tnmr, data_type: double, description: '{{ doc("country_tnmr") }}'}
  - name: cohort_net_migration_rates
    description: '{{ doc("cohort_net_migration_rates") }}'
    data_tests:
      - grain:
          arguments:
            columns: [area, born_from, born_to, nationality, sex, survival_source]
      - ranges:
          arguments:
            bounds:
              cumulative_rate: [-1, null]
              cumulative_rate_to_20: [-1, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: born_from, data_type: integer, description: '{{ doc("born_from") }}'}
      - {name: born_to, data_type: integer, description: '{{ doc("born_to") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: survival_source, data_type: varchar, description: '{{ doc("survival_source") }}'}
      - {name: from_birth, data_type: boolean, description: '{{ doc("from_birth") }}'}
      - {name: last_age, data_type: integer, description: '{{ doc("cohort_net_migration_rates__last_age") }}'}
      - {name: is_finished, data_type: boolean, description: '{{ doc("is_finished") }}'}
      - {name: cumulative_rate, data_type: double, description: '{{ doc("cohort_net_migration_rates__cumulative_rate") }}'}
      - {name: cumulative_rate_to_20, data_type: double, description: '{{ doc("cumulative_rate_to_20") }}'}
      - {name: cumulative_rate_after_20, data_type: double, description: '{{ doc("cumulative_rate_after_20") }}'}
      - {name: inoue_ratio, data_type: double, description: '{{ doc("inoue_ratio") }}'}
      - {name: inoue_last_age, data_type: integer, description: '{{ doc("inoue_last_age") }}'}
