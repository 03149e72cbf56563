seeds:
  - name: recommended_constants
    description: >-
      The fitted constants of `recommended`, in one row. `python -m benchmarks.accuracy --fit` writes it, and
      docs/recommended.md says what each does.
    config:
      column_types:
        {drift_kept: double, drift_persistence: double, boom_discount: double, size_pull: double, small_area: double}
  - name: interval_curves
    description: >-
      How the 80th percentile of a method's log errors depends on an area's size and on the horizon, as measured by the
      same command. The width is that of 10,000 people after five years. One row per method.
    config:
      column_types: {width: double, size_exponent: double, horizon_exponent: double}
