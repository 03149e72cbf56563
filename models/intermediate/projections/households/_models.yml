models:
  - name: int_headship_rates
    description: The headship rates that serve an area. One row per area, household type, year and five-year age.
  - name: int_household_population
    description: A projected area's people outside institutions. One row per run, area, year, sex and five-year age.
  - name: int_household_counts
    description: >-
      The counted households that a scenario uses, with their people. One row per run, area, household type and year.
  - name: int_household_trends
    description: >-
      Counted households, carried to the years of the steps. One row per run, area, household type and such year.
  - name: int_households_by_age
    description: >-
      Households from headship rates. One row per run, projected area, year, household type, and head's sex and age.
