models:
  - name: int_backtest_outcomes
    description: >-
      A projected total beside the later census. One row per method or reference, base year, horizon and area.
  - name: int_backtest_errors
    description: Absolute log errors. One row per method, level, base year, horizon and area, larger area or block.
  - name: int_interval_widths
    description: >-
      The half-width of the 80% interval, in logs, and how often it held. One row per method, level, level of the sum,
      base year, horizon and size class.
