models:
  - name: int_yearly_cohorts
    description: A year's people, and who entered their cohort. One row per series, area, year, sex and single age.
  - name: int_yearly_deviations
    description: Own, pooled and shrunk change ratios. One row per series, base year, area, sex and single age.
  - name: int_yearly_gains
    description: >-
      A cohort's sums over the five years up to a base. One row per series, base year, area, sex and single age.
  - name: int_yearly_ratio_rates
    description: The source `ratios` in yearly steps. One row per run, area, sex and single age.
  - name: int_yearly_recommended_rates
    description: The source `pooled` in yearly steps. One row per run, step, area, sex and single age.
  - name: int_yearly_schedule_rates
    description: The source `schedules` in yearly steps. One row per run, area, sex and single age.
