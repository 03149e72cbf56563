models:
  - name: int_area_paths
    description: >
      One row per area: the areas from the country down to it, as columns.
  - name: int_summable_counts
    description: >
      One row per measure, area, year, kind, nationality, sex and age group, beside a row for all ages: every count that
      adds up over areas.
  - name: int_summable_areas
    description: >
      One row per measure, area and year in the chosen kind of count: what the counted areas within it leave over.
  - name: int_summable_cells
    description: >
      One row per measure, area, year, nationality, sex and age group: that remainder in its finest split.
