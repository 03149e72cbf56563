models:
  - name: data_coverage
    description: '{{ doc("data_coverage") }}'
    data_tests:
      - grain: {arguments: {columns: [mart]}}
    columns:
      - {name: mart, data_type: varchar, description: '{{ doc("mart") }}'}
      - {name: subject, data_type: varchar, description: '{{ doc("subject") }}'}
      - {name: is_filled, data_type: boolean, description: '{{ doc("is_filled") }}'}
      - {name: row_count, data_type: bigint, description: '{{ doc("row_count") }}'}
      - {name: first_year, data_type: integer, description: '{{ doc("first_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: needs, data_type: varchar, description: '{{ doc("needs") }}'}
  - name: data_issues
    description: '{{ doc("data_issues") }}'
    data_tests:
      - grain: {arguments: {columns: [issue_id]}}
    columns:
      - {name: severity, data_type: varchar, description: '{{ doc("severity") }}'}
      - {name: subject, data_type: varchar, description: '{{ doc("subject") }}'}
      - {name: issue, data_type: varchar, description: '{{ doc("issue") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("issue_year") }}'}
      - {name: amount, data_type: double, description: '{{ doc("amount") }}'}
      - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: message_ja, data_type: varchar, description: '{{ doc("message_ja") }}'}
      - {name: issue_id, data_type: integer, description: '{{ doc("issue_id") }}'}
  - name: data_issue_details
    description: '{{ doc("data_issue_details") }}'
    data_tests:
      - grain: {arguments: {columns: [issue_id, area, year, last_year, amount, message, message_ja]}}
    columns:
      - {name: issue_id, data_type: integer, description: '{{ doc("issue_id") }}'}
      - {name: severity, data_type: varchar, description: '{{ doc("severity") }}'}
      - {name: subject, data_type: varchar, description: '{{ doc("subject") }}'}
      - {name: issue, data_type: varchar, description: '{{ doc("issue") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("issue_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: amount, data_type: double, description: '{{ doc("amount") }}'}
      - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - {name: message_ja, data_type: varchar, description: '{{ doc("message_ja") }}'}
  - name: data_sources
    description: '{{ doc("data_sources") }}'
    data_tests:
      - grain: {arguments: {columns: [file, input_table]}}
    columns:
      - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
      - {name: input_table, data_type: varchar, description: '{{ doc("input_table") }}'}
      - {name: layout, data_type: varchar, description: '{{ doc("layout") }}'}
      - {name: priority, data_type: integer, description: '{{ doc("priority") }}'}
      - {name: row_count, data_type: bigint, description: '{{ doc("row_count") }}'}
      - {name: first_year, data_type: integer, description: '{{ doc("first_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: sha256, data_type: varchar, description: '{{ doc("sha256") }}'}
