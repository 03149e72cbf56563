models:
  - name: int_single_age_counts
    description: The populations that yearly steps can use. One row per area, year, and register or other count.
  - name: int_yearly_cohorts
    description: A year's people, and who entered their cohort. One row per series, area, year, sex and single age.
  - name: int_yearly_gains
    description: >-
      A cohort's sums over the five years up to a base. One row per series, base year, area, sex and single age.
  - name: int_yearly_deviations
    description: Own, pooled and shrunk change ratios. One row per series, base year, area, sex and single age.
  - name: int_yearly_rates
    description: The rates of yearly `recommended`, `ccr` and `closed`. One row per run, step, area, sex and single age.
