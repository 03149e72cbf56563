models:
  - name: int_censuses
    description: The censuses by age, or the counts of another `kind` that stand in for them. One row per area, year, nationality and sex.
  - name: int_census_pairs
    description: Consecutive censuses. One row, numbered `pair`, per area, period, nationality and sex.
    config: {meta: {empty_without: [a second year of population]}}
  - name: int_cohorts
    description: A cohort's count at both censuses. One row per pair and age at the second.
  - name: int_life_table_survival
    description: Survival ratios from the best life tables. One row per pair and age.
  - name: int_survival_schedules
    description: Life-table survival, with the country's census ratios beyond the table's last age. One row per pair and age.
  - name: int_mortality_levels
    description: The power of the life table's ratios that gives the recorded deaths. One row per pair that has deaths.
  - name: int_fitted_survival
    description: Life-table survival at the area's own level of mortality. One row per pair and age.
  - name: int_relative_survival
    description: Census and balanced survival, scaled to the country's count. One row per pair, source and age.
  - name: int_comparison_pools
    description: The share of the country that relative survival rests on. One row per area, period, nationality, sex and source.
  - name: int_published_cohorts
    description: Published survival ratios and rates. One row per area, period, nationality, sex, source and age.
  - name: int_counted_net_migrants
    description: Net migrants as recorded or asked in the census. One row per pair, source and age, and one for all ages.
  - name: int_net_migration
    description: Every source's net migrants and rates. One row per area, period, nationality, sex, source and age.
  - name: int_net_migration_steps
    description: >
      Cohorts as wide as the period, which chain into a life table. One row per step of a `schedule`, which numbers an
      area, period, nationality, sex and source.
  - name: int_reproduction_rates
    description: Daughters per girl born, with and without migration. One row per female schedule.
  - name: int_total_rates
    description: A life table's last value and its relative standard error. One row per schedule and rate method.
  - name: int_headline_rates
    description: The schedule and rate method to quote. One row per area, period and sex.
  - name: int_disrupted_periods
    description: Periods in which the boundary seems to have moved. One row per area and period.
  - name: int_rate_caveats
    description: Whether a total rate is reliable, and its caveat in each language. One row per schedule and rate method.
