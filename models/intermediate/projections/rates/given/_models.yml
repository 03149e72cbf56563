models:
  - name: int_given_rates
    description: Given rates in the kernel's terms. One row per run, step, area, nationality, sex and age.
