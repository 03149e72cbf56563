models:
  - name: block_populations
    description: '{{ doc("block_populations") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, block, year]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              population_share: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: block, data_type: varchar, description: '{{ doc("blocks__block") }}'}
      - {name: block_name, data_type: varchar, description: '{{ doc("blocks__block_name") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: is_projected, data_type: boolean, description: '{{ doc("blocks__is_projected") }}'}
      - {name: population, data_type: double, description: '{{ doc("projection_summary__population") }}'}
      - {name: population_share, data_type: double, description: '{{ doc("block_populations__population_share") }}'}
      - {name: growth, data_type: double, description: '{{ doc("block_populations__growth") }}'}
      - {name: share_of_growth, data_type: double, description: '{{ doc("block_populations__share_of_growth") }}'}
  - name: block_pyramids
    description: '{{ doc("block_pyramids") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, block, year, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              share_of_block: [0, 100]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: block, data_type: varchar, description: '{{ doc("blocks__block") }}'}
      - {name: block_name, data_type: varchar, description: '{{ doc("blocks__block_name") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("projection__base_year") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: is_projected, data_type: boolean, description: '{{ doc("blocks__is_projected") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("block_pyramids__sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("block_pyramids__population") }}'}
      - {name: share_of_block, data_type: double, description: '{{ doc("block_pyramids__share_of_block") }}'}
