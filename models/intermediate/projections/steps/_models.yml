models:
  - name: int_cohort_steps
    description: >-
      The steps of the methods with ages, as lists over the ages. One row per run, year, area and sex; an area's flows
      have a row with no sex. `inputs` is a hash of all that the run was computed from.
  - name: int_total_steps
    description: The steps of the methods that project totals alone. One row per run, area and year.
  - name: int_projected_population
    description: >-
      A scenario's people, in its own areas and the larger ones that they make up. One row per run, area, year and age
      group.
  - name: int_run_assumptions
    description: The assumptions that the kernel applies, in their order. One row per run and assumption.
  - name: int_band_rates
    description: The rate of use of each part of an age band. One row per run, band, area given, year, sex and ages.
