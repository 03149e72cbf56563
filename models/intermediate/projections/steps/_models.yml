models:
  - name: int_band_rates
    description: The rate of use of each part of an age band. One row per run, band, area given, year, sex and ages.
  - name: int_cohort_steps
    description: >-
      The steps of the methods with ages, as lists over the ages, with the components that `projection_components`
      describes. One row per run, year, area and sex; an area's flows have a row with no sex.
  - name: int_projected_population
    description: >-
      A scenario's people, in its own areas and the larger ones that they make up. One row per run, area, year and age
      group.
  - name: int_run_assumptions
    description: The assumptions that the kernel applies, in their order. One row per run and assumption.
  - name: int_total_steps
    description: The steps of the methods that project totals alone. One row per run, area and year.
  - name: int_vision_populations
    description: Their totals and broad age groups. One row per area, variant and year.
  - name: int_mortality_caveats
    description: The words for mortality that is old or a model. One row per run and area that has such.
  - name: int_migrant_ages
    description: >-
      Weights for the migrants of an assumption that names no ages. One row per run, area that it reaches, sex and age.
