models:
  - name: int_vision_scenarios
    description: The projections that the population vision needs. One row per level, baseline and variant.
  - name: int_vision_populations
    description: Their totals and broad age groups. One row per area, variant and year.
