models:
  - name: estimated_flows
    description: '{{ doc("estimated_flows") }}'
    data_tests:
      - grain:
          arguments: {columns: [origin, destination, year, basis, interval_years, nationality, sex, age_from]}
      - ranges:
          arguments:
            bounds:
              migrants: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: origin, data_type: varchar, description: '{{ doc("estimated_flows__origin") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("estimated_flows__origin_name") }}'}
      - {name: destination, data_type: varchar, description: '{{ doc("estimated_flows__destination") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("estimated_flows__destination_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("estimated_flows__basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("estimated_flows__interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("estimated_flows__sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("estimated_flows__migrants") }}'}
      - {name: is_estimated, data_type: boolean, description: '{{ doc("estimated_flows__is_estimated") }}'}
