models:
  - name: int_chosen_counts
    description: >-
      The one population that projections use, of a census, an estimate or a register. One row per area and year.
  - name: int_chosen_counts_by_age
    description: Those populations, each closed at its own open age. One row per area, year, sex and five-year age.
  - name: int_mortality_sources
    description: >-
      The life table that a count takes, and the area to whose deaths it is scaled. One row per area and year.
  - name: int_anchor_life_tables
    description: >-
      Life tables after that scaling, with a radix of 1. One row per anchor area, year, sex and five-year age.
  - name: int_fertility_schedules
    description: >-
      Fertility rates and the share of boys among births. One row per area, year and five-year age from 15 to 49.
  - name: int_schedule_sources
    description: >-
      Where a count's rates by age come from: own, scaled or inherited. One row per area, year and component.
  - name: int_move_sources
    description: The year of moves by age, and the flows, that a base takes. One row per level and base year.
  - name: int_out_migration_rates
    description: Yearly out-migration rates and in-migrants. One row per area, base year, sex and five-year age.
  - name: int_out_migration_tables
    description: >-
      Itoh's out-migration table, with a radix of 1. One row per area, base year, open age, kind of decrements, sex and
      five-year age.
  - name: int_destination_shares
    description: Where out-migrants go. One row per table of flows, sex, age group, origin and destination.
  - name: int_past_cohorts
    description: >-
      Who entered the five years up to a count, and their survival. One row per open age, area, year, sex and age at the
      count.
  - name: int_observed_rates
    description: Every rate that a count yields for a step. One row per open age, area, year, sex and five-year age.
  - name: int_borrowed_periods
    description: >-
      The past that an area without one takes from the nearest area above. One row per open age, area, year, sex and
      age.
  - name: int_base_rates
    description: The observed rates of a run's base year, by cohort. One row per run, area, sex and five-year age.
  - name: int_constant_rates
    description: The rates of the methods that hold them constant. One row per run, area, sex and five-year age.
  - name: int_projection_rates
    description: >-
      Every rate that the kernel steps through, before assumptions. One row per run, step, area, nationality, sex and
      age.
  - name: int_imposed_survival
    description: Survival from a life table or a model, where a run needs it. One row per run, area, sex and age.
