models:
  - name: int_estimate_events
    description: >-
      One row per input row and component: every component of change as it was given, in one shape.
  - name: int_estimate_periods
    description: >-
      One row per component, area, nationality, sex, estimate year and month or part of a labelled year: its count and
      weight.
  - name: int_estimate_years
    description: >-
      One row per area, year, nationality and sex to estimate, with the censuses before and after it.
    config: {meta: {empty_without: [raw.births, raw.deaths]}}
  - name: int_estimate_sources
    description: >-
      One row per component, area, year, nationality and sex, form (total or by age) and given count that adds to it.
  - name: int_estimate_counts
    description: >-
      One row per component, area, year, nationality and sex: the count, with its share of the people of unknown area.
  - name: int_estimate_ages
    description: >-
      One row per component, area, year, nationality and sex, and age at the estimate date.
  - name: int_foreign_entries
    description: >-
      One row per year and sex: foreigners' entries less exits, for the nation.
  - name: int_foreign_inflows
    description: >-
      One row per area, year and sex: foreigners' net inflow, by the register of foreign residents.
  - name: int_estimate_terms
    description: >-
      One row per area, year, nationality and sex, and term of the balancing equation. A missing term has a null
      value.
  - name: int_estimate_totals
    description: >-
      One row per area, year, nationality and sex: the balancing equation, chained from the census. A chain is the
      years of one area, nationality, sex and census.
  - name: int_estimate_breaks
    description: >-
      One row per chain that breaks: its first year without an estimate.
  - name: int_whole_totals
    description: >-
      One row per area, year, nationality and sex: the total in whole persons, if the setting asks for them.
  - name: int_closed_totals
    description: >-
      One row per area, year, nationality and sex that has an estimate, with the error of closure and the revised
      total.
  - name: int_estimate_bases
    description: >-
      One row per area, nationality, sex and census, or count that stands in for one, whose ages are usable, with the
      one before it.
  - name: int_graduated_censuses
    description: >-
      One row per area, nationality, sex, kind and year of count, and single age: the population, graduated
      where the count has groups.
  - name: int_estimate_pairs
    description: >-
      One row per area, nationality, sex and census: the kind and the years of the two counts that give its net
      migration rates.
  - name: int_estimate_age_chains
    description: >-
      One row per area, year, nationality and sex that can be estimated by age, with the ages that its inputs allow.
  - name: int_estimate_cohorts
    description: >-
      One row per chain and cohort, by age at the census. Those born since have ages below zero.
  - name: int_estimate_age_changes
    description: >-
      One row per area, year, nationality and sex, and age: the change from the components that are given by age.
  - name: int_estimate_transfers
    description: >-
      One row per area, year, nationality and sex, and five-year group: who passes into the next group, by the
      Bureau's rule.
  - name: int_borrowing_years
    description: >-
      One row per area, year, nationality and sex of the chains whose deaths or moves at some time lack ages.
  - name: int_borrowed_mortality
    description: >-
      One row per borrowing chain: its life table's death rates by single age, as a list.
  - name: int_borrowed_migration
    description: >-
      One row per borrowing chain: its pair of counts, and the nearest year's net moves by single age, as a list.
  - name: int_borrowed_age_inputs
    description: >-
      One row per borrowing chain: the lists that the cohort loop reads.
  - name: int_borrowed_ages
    description: >-
      One row per area, year, nationality and sex of a borrowing chain: lists of the borrowed change by group, of
      the nation's by single age, and of the transfer shares.
    config: {meta: {empty_without: [int_borrowed_age_inputs]}}
  - name: int_national_estimates
    description: >-
      One row per year, nationality, sex and age of the top area: its cohorts carried forward.
  - name: int_area_estimate_inputs
    description: >-
      One row per area, year, nationality and sex below the top area: the lists that the year-to-year loop reads, in
      its order.
  - name: int_area_estimates
    description: >-
      One row per area, year, nationality and sex below the top area: lists of its groups before and after the fit,
      and how the fit ended.
    config: {meta: {empty_without: [int_area_estimate_inputs]}}
  - name: int_estimate_fits
    description: >-
      One row per parent, year, nationality, sex and census: how the fit of the areas within it ended.
  - name: int_estimates_by_age
    description: >-
      One row per area, year, nationality and sex, and age group: the top area and the others in one table.
  - name: int_revised_ages
    description: >-
      One row per area, year, nationality and sex, and age group between two censuses: the series that meets both.
  - name: int_estimate_assumptions
    description: >-
      One row per area, year, nationality, component and assumption, and whether it is about totals, schedules or
      ages.
  - name: int_assumption_spans
    description: >-
      One row per area, component, assumption and unbroken run of years with the same nationalities.
  - name: int_flow_fit_margins
    description: >-
      One row per matrix without ages, area, side (out or in) and class of sex and age: migrants, scaled to the
      matrix.
  - name: int_estimated_flows
    description: One row per matrix without ages, origin, destination, sex and age, with the fitted migrants.
  - name: int_flow_fits
    description: >-
      One row per matrix without ages: its fitted flows as lists, and how the fit ended.
  - name: int_unrecorded_moves
    description: >-
      The net moves that take an estimate to its census times its register's growth. One row per area, year, nationality
      and sex that has any.
