models:
  - name: int_rate_sets
    description: The step, open age and form of the rates in `projection_rates`. One row per name.
  - name: int_given_base_population
    description: >-
      The people whom given rates start from. One row per name, area, base year, nationality, sex and age group.
  - name: int_given_rates
    description: Given rates in the kernel's terms. One row per run, step, area, nationality, sex and age.
