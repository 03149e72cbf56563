models:
  - name: int_core_issues
    description: One row per finding about populations, births, deaths and life tables, in words.
  - name: int_core_coverage
    description: One row per core mart, with its rows and years.
