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
    description: >-
      One row per area, year, nationality, sex and age group, beside a row for all ages: entries and exits in whole
      years.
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
  - name: int_survival_curves
    description: >-
      One row, numbered `curve`, per life table and sex, and one for each sex of the model table: lists of survivors and
      person-years by single age.
  - name: int_life_table_choices
    description: >-
      One row per area, year, sex and view (`is_blind` or not): the curve that serves it.
  - name: int_mortality
    description: The life table that every subject takes. One row per area, year, sex and view.
    columns:
      - name: area
        description: Any area with a count.
      - name: year
        description: A year of its counts or, for the nation, of moves.
      - name: sex
        description: >-
          `male`, `female` or `total`.
      - name: is_blind
        description: >-
          Whether tables from after the year are passed over, as projections need. The other subjects take the nearest
          in time.
      - name: curve
        description: The row of `int_survival_curves` that has it by single age.
      - name: source
        description: As in `life_tables`, or `model` where there is none.
      - name: table_area
        description: The area whose table it is.
      - name: table_year
        description: The table's year.
      - name: table_sex
        description: Its sex, which is `total` where the sex has none of its own.
      - name: is_old
        description: Whether the table is five or more years from the year.
      - name: anchor
        description: The area whose level of mortality it has.
      - name: is_scaled
        description: Whether that level comes from the anchor's deaths of the year.
      - name: tilt
        description: The change in the hazards below age 75. It fades to nothing at 100.
      - name: factor
        description: A factor on every hazard. It is 1 unless the tilt is at a bound.
      - name: known_year
        description: The year by which the table, and any deaths that scale it, were known.
  - name: int_count_days
    description: The day of a count, as the part of its year gone by. One row per area, kind and year.
  - name: int_vital_exposure
    description: >-
      One row per area and year with births or deaths and a population: those, and the births at a fertility of 1.
