models:
  - name: int_accuracy_scores
    description: The scores of both accuracy marts. One row per method, step length, level, base year and horizon.
  - name: int_backtest_errors
    description: >-
      Log errors, beside that of the whole. One row per method, step length, level, base year, horizon and
      area, larger area or block.
  - name: int_backtest_outcomes
    description: The next two together. One row per method or reference, step length, base year, horizon and area.
  - name: int_backtest_steps
    description: The backtests' steps, in the form of `int_cohort_steps`. One row per run, year, area and sex.
    config: {meta: {empty_without: [int_kernel_runs]}}
  - name: int_backtests
    description: The runs that are backtests, with the yearly series and the ages that score them. One row per run.
  - name: int_census_outcomes
    description: >-
      A projected total beside the later count. One row per method or reference, base year, horizon and area.
  - name: int_interval_coverage
    description: >-
      How often a backtest's interval held. One row per method, step length, level, level of the sum, base year and
      horizon.
  - name: int_interval_scales
    description: >-
      The curve of a method's 80% interval, and how far its errors here lie above or below it. One row per method,
      step length, level, level of the sum and base year.
  - name: int_yearly_outcomes
    description: A yearly backtest's total beside the later count. One row per method, base year, horizon and area.
  - name: int_intervals
    description: >-
      A total's 80% interval, as a half-width in logs, with its source and its note. One row per run, area or block, and
      year.
  - name: int_unsettled_times
    description: The spread and the pace of the areas' growth up to a base. One row per level and base year.
