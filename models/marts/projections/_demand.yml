models:
  - name: projected_demand
    description: '{{ doc("projected_demand") }}'
    data_tests:
      - grain: {arguments: {columns: [scenario, area, year, band]}}
      - ranges:
          arguments:
            bounds:
              population: [0, null]
              demand: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: band, data_type: varchar, description: '{{ doc("projected_demand__band") }}'}
      - {name: population, data_type: double, description: '{{ doc("projected_demand__population") }}'}
      - {name: demand, data_type: double, description: '{{ doc("projected_demand__demand") }}'}
      - {name: is_graduated, data_type: boolean, description: '{{ doc("projected_demand__is_graduated") }}'}
