models:
  - name: int_backtest_outcomes
    description: The next two together. One row per method or reference, step length, base year, horizon and area.
  - name: int_yearly_outcomes
    description: A yearly backtest's total beside the later count. One row per method, base year, horizon and area.
  - name: int_census_outcomes
    description: >-
      A projected total beside the later census. One row per method or reference, base year, horizon and area.
  - name: int_backtest_errors
    description: Absolute log errors. One row per method, level, base year, horizon and area, larger area or block.
  - name: int_interval_widths
    description: >-
      The half-width of the 80% interval, in logs, and how often it held. One row per method, level, level of the sum,
      base year, horizon and size class.
  - name: int_accuracy_scores
    description: The scores of both accuracy marts. One row per method, step length, level, base year and horizon.
