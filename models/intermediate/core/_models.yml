models:
  - name: int_areas
    description: >
      One row per area: its place in the hierarchy, and the block that it inherits.
  - name: int_area_ancestors
    description: >
      One row per area and ancestor, the area itself included: the steps between them, and the smallest areas within
      each.
  - name: int_population
    description: >
      One row per area, year, kind, nationality, sex and age group, beside a row for all ages (`by_age` false): the
      population with unknowns prorated and totals derived.
  - name: int_serving_counts
    description: >
      One row per purpose (`net_migration` or `estimates`), area and year: the kind of count that serves as its census.
      An area has one kind for each purpose.
  - name: int_births
    description: >
      One row per area, year, nationality, sex and mother's age group, beside a row for all ages: births in whole years.
  - name: int_deaths
    description: >
      One row per area, year, nationality, sex and age group, beside a row for all ages: deaths in whole years.
  - name: int_international_moves
    description: >
      One row per area, year, nationality and sex: entries and exits in whole years.
  - name: int_recorded_change
    description: >
      One row per area, year, nationality and sex: births, deaths and moves side by side.
  - name: int_denominators
    description: >
      One row per area, year, nationality, sex and age group, beside a row for all ages: the population that the year's
      rates are taken over.
  - name: int_death_rates
    description: >
      One row per area, year, sex and age group: deaths over the same year's population.
  - name: int_life_table_inputs
    description: >
      One row per area, year, sex, source and age group: what is known of a life table, and whether its death rates are
      possible.
  - name: int_life_tables
    description: >
      One row per area, year, sex and age group: deaths and person-years for one birth.
  - name: int_given_counts
    description: One row per input row of population, births and deaths.
  - name: int_completed_counts
    description: One row per row of `int_population`, `int_births` and `int_deaths`.
  - name: int_age_gaps
    description: One row per input table, area, year, kind, nationality and sex whose known ages miss their total.
