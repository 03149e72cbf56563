macros:
  - name: test_grain
    description: >-
      The data test `grain`, which fails for each combination of `columns` that occurs more than once. Two nulls count
      as equal.
    arguments:
      - name: model
        type: relation
        description: The model under test, which dbt supplies.
      - name: columns
        type: list[string]
        description: The columns that together identify a row.
  - name: test_ranges
    description: >-
      The data test `ranges`, which fails for each row with NaN, infinity or a value out of range in a column of
      `bounds`. Nulls pass, as do excesses as small as rounding.
    arguments:
      - name: model
        type: relation
        description: The model under test, which dbt supplies.
      - name: bounds
        type: dict[string, list[any]]
        description: >-
          Each column's `[lowest, highest]`. Either may be a number, an SQL expression on the row, or null for no limit.
