models:
  - name: data_provenance
    description: '{{ doc("data_provenance") }}'
    data_tests:
      - grain: {arguments: {columns: [kind, name]}}
    columns:
      - {name: kind, data_type: varchar, description: '{{ doc("data_provenance__kind") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("data_provenance__name") }}'}
      - {name: value, data_type: varchar, description: '{{ doc("data_provenance__value") }}'}
      - {name: is_default, data_type: boolean, description: '{{ doc("data_provenance__is_default") }}'}
