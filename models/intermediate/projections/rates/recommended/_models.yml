models:
  - name: int_area_deviations
    description: A cohort's shrunk difference from the pooled change, and its drift. One row per run, area, sex and age.
  - name: int_area_outlooks
    description: What an area gains by migration beyond the pooled rates. One row per run, step and area.
  - name: int_pooled_births
    description: Five years' births over those at the base year's fertility. One row per run and area that has births.
  - name: int_pooled_patterns
    description: The areas' pooled change, and the trends in mortality and fertility. One row per run, sex and age.
  - name: int_recent_periods
    description: >-
      Who was at risk in each of the periods before a base, and who was found at its end. One row per run, count, area,
      sex and age.
  - name: int_recommended_rates
    description: The source `pooled`. One row per run, step, area, sex and age.
