models:
  - name: migration_by_age
    description: '{{ doc("migration_by_age") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex, age_from]}}
      - ranges: {arguments: {bounds: {migrants: [0, null], migration_rate: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migration_by_age__migrants") }}'}
      - {name: population, data_type: double, description: '{{ doc("denominator") }}'}
      - {name: migration_rate, data_type: double, description: '{{ doc("migration_rate") }}'}
  - name: area_migration_by_age
    description: '{{ doc("area_migration_by_age") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, basis, interval_years, nationality, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              in_migrants: [0, null]
              out_migrants: [0, null]
              in_rate: [0, null]
              out_rate: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("denominator") }}'}
      - {name: population_year, data_type: integer, description: '{{ doc("population_year") }}'}
      - {name: in_migrants, data_type: double, description: '{{ doc("in_migrants") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("out_migrants") }}'}
      - {name: net_migrants, data_type: double, description: '{{ doc("net_migrants") }}'}
      - {name: within_area, data_type: double, description: '{{ doc("within_area") }}'}
      - {name: in_rate, data_type: double, description: '{{ doc("in_rate") }}'}
      - {name: out_rate, data_type: double, description: '{{ doc("out_rate") }}'}
      - {name: net_rate, data_type: double, description: '{{ doc("net_rate") }}'}
      - name: caveat
        data_type: varchar
        description: >-
          What must be said with the net migrants, where some moves are from or to an unknown place. Otherwise null.
      - {name: caveat_ja, data_type: varchar, description: "The same in Japanese."}
  - name: migration_age_indicators
    description: '{{ doc("migration_age_indicators") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex]}}
      - ranges:
          arguments:
            bounds:
              gmr: [0, null]
              migration_expectancy: [0, null]
              peak_intensity: [0, null]
              peak_breadth: [0, null]
              peak_share: [0, 100]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: gmr, data_type: double, description: '{{ doc("gmr") }}'}
      - {name: gmr_upper_age, data_type: integer, description: '{{ doc("gmr_upper_age") }}'}
      - {name: migration_expectancy, data_type: double, description: '{{ doc("migration_expectancy") }}'}
      - {name: age_at_peak, data_type: integer, description: '{{ doc("age_at_peak") }}'}
      - {name: age_at_peak_to, data_type: integer, description: '{{ doc("age_at_peak_to") }}'}
      - {name: peak_intensity, data_type: double, description: '{{ doc("peak_intensity") }}'}
      - {name: peak_breadth, data_type: double, description: '{{ doc("peak_breadth") }}'}
      - {name: peak_share, data_type: double, description: '{{ doc("peak_share") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("single_ages__caveat") }}'}
      - {name: caveat_ja, data_type: varchar, description: '{{ doc("single_ages__caveat_ja") }}'}
  - name: area_migration_peaks
    description: '{{ doc("area_migration_peaks") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, basis, interval_years, nationality, sex]}}
      - ranges: {arguments: {bounds: {peak_intensity: [0, null], peak_breadth: [0, null], peak_share: [0, 100]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_at_peak, data_type: integer, description: '{{ doc("age_at_peak") }}'}
      - {name: age_at_peak_to, data_type: integer, description: '{{ doc("age_at_peak_to") }}'}
      - {name: peak_intensity, data_type: double, description: '{{ doc("peak_intensity") }}'}
      - {name: peak_breadth, data_type: double, description: '{{ doc("peak_breadth") }}'}
      - {name: peak_share, data_type: double, description: '{{ doc("peak_share") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("single_ages__caveat") }}'}
      - {name: caveat_ja, data_type: varchar, description: '{{ doc("single_ages__caveat_ja") }}'}
  - name: migration_expectancies
    description: '{{ doc("migration_expectancies") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex, age_from]}}
      - ranges: {arguments: {bounds: {migration_rate: [0, null], migration_expectancy: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: life_table_year, data_type: integer, description: '{{ doc("life_table_year") }}'}
      - {name: migration_rate, data_type: double, description: '{{ doc("migration_rate") }}'}
      - {name: migration_expectancy, data_type: double, description: '{{ doc("migration_expectancy") }}'}
