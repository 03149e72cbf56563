models:
  - name: standardised_migration
    description: '{{ doc("standardised_migration") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex, standard]}}
      - ranges: {arguments: {bounds: {smi: [0, null], courgeau_k: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: standard, data_type: varchar, description: '{{ doc("standard") }}'}
      - {name: standardised_by, data_type: varchar, description: '{{ doc("standardised_by") }}'}
      - {name: cmi, data_type: double, description: '{{ doc("cmi") }}'}
      - {name: smi, data_type: double, description: '{{ doc("smi") }}'}
      - {name: courgeau_k, data_type: double, description: '{{ doc("standardised_migration__courgeau_k") }}'}
  - name: area_standardised_migration
    description: '{{ doc("area_standardised_migration") }}'
    data_tests:
      - grain: {arguments: {columns: [area, year, basis, interval_years, nationality, sex, standard]}}
      - ranges: {arguments: {bounds: {standardised_out_rate: [0, null], standardised_within_rate: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: standard, data_type: varchar, description: '{{ doc("standard") }}'}
      - {name: standardised_by, data_type: varchar, description: '{{ doc("standardised_by") }}'}
      - {name: out_rate, data_type: double, description: '{{ doc("out_rate") }}'}
      - {name: standardised_out_rate, data_type: double, description: '{{ doc("standardised_out_rate") }}'}
      - {name: within_rate, data_type: double, description: '{{ doc("within_rate") }}'}
      - {name: standardised_within_rate, data_type: double, description: '{{ doc("standardised_within_rate") }}'}
      - {name: courgeau_k, data_type: double, description: '{{ doc("area_standardised_migration__courgeau_k") }}'}
      - {name: courgeau_k_with_wards, data_type: double, description: '{{ doc("standardised_k_with_wards") }}'}
  - name: migration_change_decomposition
    description: '{{ doc("migration_change_decomposition") }}'
    data_tests:
      - grain: {arguments: {columns: [level, year, basis, interval_years, nationality, sex, standard_year]}}
      - ranges: {arguments: {bounds: {indirect_smi: [0, null], expected_migrants: [0, null]}}}
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: standard_year, data_type: integer, description: '{{ doc("standard_year") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migration_change_decomposition__migrants") }}'}
      - {name: standard_migrants, data_type: double, description: '{{ doc("standard_migrants") }}'}
      - {name: expected_migrants, data_type: double, description: '{{ doc("migration_change_decomposition__expected_migrants") }}'}
      - {name: migrants_change, data_type: double, description: '{{ doc("migrants_change") }}'}
      - {name: rate_effect_migrants, data_type: double, description: '{{ doc("rate_effect_migrants") }}'}
      - {name: structure_effect_migrants, data_type: double, description: '{{ doc("structure_effect_migrants") }}'}
      - {name: cmi, data_type: double, description: '{{ doc("cmi") }}'}
      - {name: standard_cmi, data_type: double, description: '{{ doc("standard_cmi") }}'}
      - {name: indirect_smi, data_type: double, description: '{{ doc("indirect_smi") }}'}
      - {name: cmi_change, data_type: double, description: '{{ doc("cmi_change") }}'}
      - {name: rate_effect, data_type: double, description: '{{ doc("rate_effect") }}'}
      - {name: structure_effect, data_type: double, description: '{{ doc("structure_effect") }}'}
      - {name: population_year, data_type: integer, description: '{{ doc("migration_change_decomposition__population_year") }}'}
      - {name: standard_population_year, data_type: integer, description: '{{ doc("standard_population_year") }}'}
