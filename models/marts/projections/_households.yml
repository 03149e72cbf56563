models:
  - name: projected_households
    description: >-
      Households from headship rates, or else from the trend in their size. One row per scenario, area, year and
      household type.
    data_tests:
      - grain: {arguments: {columns: [scenario, area, year, household_type]}}
      - ranges:
          arguments:
            bounds:
              households: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: household_type
        data_type: varchar
        description: >-
          As in `headship_rates`. The total stands beside its parts: as given, else the sum of two types or more.
      - name: households
        data_type: double
        description: >-
          Households. A larger area's are the sum of its parts', if they all have some.
      - name: source
        data_type: varchar
        description: >-
          `rates` as given, `scaled_rates` that meet a count, `size_trend`, or `constant_size` where one count shows
          no trend. A sum of unlike parts is `mixed`.
      - name: counted_kind
        data_type: varchar
        description: >-
          Whether they are households as a `census` or as a `register` counts them. Null where none were counted, or they are mixed.
      - {name: caveat, data_type: varchar, description: "How the figure was made, as a sentence."}
      - {name: caveat_ja, data_type: varchar, description: "The same in Japanese."}
  - name: projected_households_by_age
    description: >-
      The households that headship rates give. One row per scenario, area, year, household type, and the head's sex
      and five-year age.
    data_tests:
      - grain: {arguments: {columns: [scenario, area, year, household_type, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              households: [0, null]
    columns:
      - {name: scenario, data_type: varchar, description: '{{ doc("projection__scenario") }}'}
      - {name: level, data_type: varchar, description: '{{ doc("level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - name: household_type
        data_type: varchar
        description: >-
          As in `headship_rates`. The total stands beside its parts: as given, else the sum of two types or more.
      - {name: sex, data_type: varchar, description: "The head's sex: `male`, `female` or `total`."}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - name: households
        data_type: double
        description: >-
          Households. Those of one person are also the people who live alone.
