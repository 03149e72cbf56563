models:
  - name: int_summable_coverage
    description: One row per summable mart, with its rows and years.
