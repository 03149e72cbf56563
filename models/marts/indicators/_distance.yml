models:
  - name: migration_distances
    description: '{{ doc("migration_distances") }}'
    data_tests:
      - grain:
          arguments:
            columns:
              [level, breakdown, area, year, basis, interval_years, nationality, sex, age_from, age_to, is_estimated]
      - ranges: {arguments: {bounds: {mean_distance_km: [0, null], median_distance_km: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: breakdown, data_type: varchar, description: '{{ doc("breakdown") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: is_estimated, data_type: boolean, description: '{{ doc("flows_are_estimated") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migration_distances__migrants") }}'}
      - {name: mean_distance_km, data_type: double, description: '{{ doc("mean_distance_km") }}'}
      - {name: median_distance_km, data_type: double, description: '{{ doc("median_distance_km") }}'}
  - name: migration_distance_bands
    description: '{{ doc("migration_distance_bands") }}'
    data_tests:
      - grain:
          arguments:
            columns:
              [level, breakdown, area, year, basis, interval_years, nationality, sex, age_from, age_to, is_estimated, km_from]
      - ranges: {arguments: {bounds: {km_from: [0, km_to], share: [0, 100]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: breakdown, data_type: varchar, description: '{{ doc("breakdown") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: is_estimated, data_type: boolean, description: '{{ doc("flows_are_estimated") }}'}
      - {name: km_from, data_type: double, description: '{{ doc("km_from") }}'}
      - {name: km_to, data_type: double, description: '{{ doc("km_to") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migration_distance_bands__migrants") }}'}
      - {name: share, data_type: double, description: '{{ doc("migration_distance_bands__share") }}'}
