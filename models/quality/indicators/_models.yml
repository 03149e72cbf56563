models:
  - name: int_indicator_issues
    description: One row per finding about moves, flows and their indicators, in words.
  - name: int_indicator_coverage
    description: One row per mart of indicators, with its rows and years.
