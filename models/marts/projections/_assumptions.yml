models:
  - name: projection_assumptions
    description: Each scenario's assumptions in words. One row per row of `scenario_assumptions` or `developments`.
    data_tests:
      - grain: {arguments: {columns: [position]}}
    columns:
      - {name: scenario, data_type: varchar, description: The scenario's name.}
      - {name: position, data_type: integer, description: The order in which the assumptions apply.}
      - {name: component, data_type: varchar, description: 'What is changed: fertility, mortality or a part of migration.'}
      - {name: change, data_type: varchar, description: 'How it is changed, such as multiply or target.'}
      - {name: value, data_type: double, description: 'The factor, target, persons or slope.'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: The area that the assumption is for; null for all.}
      - {name: statement, data_type: varchar, description: The assumption as a sentence.}
      - {name: statement_ja, data_type: varchar, description: The same in Japanese.}
      - {name: start_year, data_type: integer, description: "The year from whose count it acts."}
      - {name: end_year, data_type: integer, description: "The year at whose count it ends, or the scenario does."}
      - name: total_migrants
        data_type: double
        description: >-
          The net migrants that `add` or new homes bring over those years, without their later children.
      - {name: dwellings, data_type: double, description: The new homes of a row of `developments`; else null.}
