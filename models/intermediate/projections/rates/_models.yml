models:
  - name: int_base_rates
    description: The observed rates of a run's base year, by cohort. One row per run, area, sex and five-year age.
  - name: int_borrowed_periods
    description: >-
      The past that an area without one takes from the nearest area above. One row per open age, area, year, sex and
      age.
  - name: int_count_rates
    description: >-
      The source `count`: what one count by age gives. One row per run, area, sex and age.
  - name: int_destination_shares
    description: Where out-migrants go. One row per table of flows, sex, age group, origin and destination.
  - name: int_imposed_survival
    description: Survival from a life table or a model, where a run needs it. One row per run, area, sex and age.
  - name: int_observed_rates
    description: Every rate that a count yields for a step. One row per open age, area, year, sex and five-year age.
  - name: int_out_migration_rates
    description: Yearly out-migration rates and in-migrants. One row per area, base year, sex and five-year age.
  - name: int_out_migration_tables
    description: >-
      Itoh's out-migration table, with a radix of 1. One row per area, base year, open age, kind of decrements, sex and
      five-year age.
  - name: int_past_cohorts
    description: >-
      Who entered the five years up to a count, and their survival. One row per open age, area, year, sex and age at the
      count.
  - name: int_projection_rates
    description: >-
      Every rate that the kernel steps through, before assumptions. What a method does not have is null. One row per
      run, step, area, nationality, sex and age.
    columns:
      - name: run
        description: A row of `int_rate_plans`.
      - name: step
        description: 0 for the base year. A step's rates hold until a later step has its own.
      - name: area
        description: A projected area.
      - name: nationality
        description: >-
          `total`, or `citizen` and `foreign` for given rates.
      - name: sex
        description: >-
          `male` or `female`.
      - name: age_from
        description: The age that a cohort has at the step's end. For population and fertility, the group's own.
      - name: population
        description: The base population, at step 0.
      - name: survival_ratio
        description: Survivors for each person who enters. Without components, it takes in migration.
      - name: open_group_factor
        description: The open group's survival, over that of a stationary population.
      - name: net_migration_rate
        description: Net migrants for each survivor.
      - name: pooled_net_rate
        description: What the areas' net rates are balanced to.
      - name: fertility_rate
        description: >-
          Births a year for each woman, or children for each: see the plan's `births_from`.
      - name: fertility_factor
        description: The total fertility rate, over the sum of the child-woman ratios.
      - name: male_share
        description: The share of boys among births.
      - name: out_migration_rate
        description: Moves out, for each person and year.
      - name: arrivals
        description: Persons who arrive in a step, whoever is there.
      - name: abroad_rate
        description: Net moves from abroad in a step for each survivor, beside `arrivals`.
      - name: naturalisation_rate
        description: The share of foreigners who become citizens in a step.
      - name: citizen_birth_share
        description: The share of foreign mothers' children who are citizens.
      - name: pool_share
        description: The area's share of all out-migrants.
      - name: stay_ratio
        description: The share of a cohort that neither dies nor leaves in a step.
      - name: out_migration_probability
        description: The share that leaves in a step.
  - name: int_ratio_rates
    description: >-
      The source `ratios`: cohort change ratios. One row per run, area, sex and age.
  - name: int_schedule_rates
    description: >-
      The source `schedules`: a life table, fertility by age and rates of moving. One row per run, area, sex and age.
  - name: int_schedule_sources
    description: >-
      Where a count's rates by age come from: own, scaled or inherited. One row per area, year and component.
  - name: int_scaled_life_tables
    description: >-
      Survivors and person-years by single age, after scaling to deaths. One row per `life_table` of
      `int_mortality_sources`.
  - name: int_rate_counts
    description: The counts that five-year rates are worked out for. One row per open age, area and year.
  - name: int_uneven_periods
    description: >-
      The two counts of a period that is not five years long, by single age. One row per open age, area, year and sex.
  - name: int_evened_cohorts
    description: >-
      Such a period as five years: who entered each cohort, as a list from ages 5-9 on. One row per open age, area, year
      and sex.
    config: {meta: {empty_without: [int_uneven_periods]}}
  - name: int_international_rates
    description: >-
      A step's entries from abroad, and its exits as a rate. One row per run, area, sex and age, where `international`
      has them.
  - name: int_transition_moves
    description: >-
      A cohort's moves in and out over five years, and the share of its survivors who left. One row per run, area, sex
      and age from 5 on.
  - name: int_transition_rates
    description: The source `transitions`. One row per run, area, sex and age.
