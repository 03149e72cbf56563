macros:
  - name: period_keys
    description: >-
      The key columns of an area's period between censuses: `area`, `start_year`, `end_year`, `nationality` and `sex`.
  - name: small_cohort
    description: The number of people below which a cohort is flagged as too small for a steady rate.
  - name: nearly_all
    description: The share of a country's areas that a pool needs to be taken for the whole country.
  - name: sum_into_groups
    description: >-
      A query that regroups the `measures` of `parts` into the age groups of `wanted`. A group that the parts do not
      fill exactly has no row.
  - name: survival_of_both_sexes
    description: >-
      A query of `cohorts` in which the survival ratio of sex `total` is the mean of men's and women's, weighted by
      their start populations, wherever both are known.
  - name: survivorship
    description: "An aggregate: the list of a generation's sizes as `rate` acts on it in order of age, starting with 1."
  - name: one_or_both
    description: >-
      An aggregate: a group's `label` if it has only one. Otherwise its least and greatest, joined by a semicolon.
  - name: forward_in_a_sum
    description: >-
      A cohort's forward net migrants for use in sums. Where they are null, it gives the end population less the closed
      one.
  - name: step_rate
    description: >-
      An aggregate: one net migration rate for the cohorts of a step, on the `base` `start` or `closed`. Several cohorts
      are pooled by population or, lacking that, averaged by their widths.
  - name: closed_population
    description: >-
      The cohort's survivors had nobody moved: `survival_ratio` times `start_population`. It is 0 for an empty cohort,
      even with no ratio.
  - name: moves_below_age
    description: >-
      The fraction of one year's moves in the row's age group that were made within the row's span before the census, by
      people still under `age` at that census. It assumes an even spread over ages and dates.
  - name: listing
    description: "An aggregate: the sorted list of a column's distinct values, to name in a finding's message."
  - name: net_migration_settings
    description: The defaults and allowed values of `tnmr_last_age` and `offsetting_move_rate`.
