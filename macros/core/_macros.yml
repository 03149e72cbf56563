macros:
  - name: sum_schedules
    description: >-
      A query that sums age schedules for each set of `keys`, in the finest groups that they have in common. A sum is
      left out unless the weights of its parts add up to `whole`.
  - name: prorate_ages
    description: >-
      A query that gives each set of `keys` an all-ages total and a schedule without gaps, scaled to that total so that
      unknown ages are shared out. Net counts, and schedules with a group that is not known, are not scaled.
  - name: old_age_mortality
    description: >-
      A window expression: the mean of `rate` over a life table's groups that reach into ages 70 to 89. It shows up
      rates in the wrong unit.
  - name: age_group_label
    description: >-
      A label made from `age_from` and `age_to`, such as `20-24` or `85+`. It is `not split` for a row without ages.
  - name: broad_age_group
    description: >-
      `0-14`, `15-64` or `65+`, from `age_from` and `age_to`. It is `not split` for a group that straddles two of them.
  - name: ratio
    description: A quotient that is null, instead of NaN or infinity, on division by zero.
    arguments:
      - name: numerator
        type: string
        description: The SQL expression to divide.
      - name: denominator
        type: string
        description: The SQL expression to divide by.
  - name: per_cent
    description: 100 times a quotient, or null on division by zero.
    arguments:
      - name: numerator
        type: string
        description: The SQL expression for the part.
      - name: denominator
        type: string
        description: The SQL expression for the whole.
  - name: strict_sum
    description: >-
      An aggregate: the sum of `term`, or null if any row's is null. Use it for counts, where `sum()` would take an
      unknown one for zero.
    arguments:
      - name: term
        type: string
        description: The SQL expression to add up.
      - name: over
        type: string
        description: A window clause, such as `over (partition by area)`. Without one, the sum is of the group.
  - name: shared_value
    description: "An aggregate: a column's value where a group has only one, apart from nulls. Otherwise null."
  - name: differs
    description: >-
      A condition: the gap between two numbers is over 1e-8 × (1 + |`right`|), and so is no floating-point noise.
    arguments:
      - name: left
        type: string
        description: The SQL expression to check.
      - name: right
        type: string
        description: The SQL expression that it should equal.
  - name: out_of_bounds
    description: >-
      A condition: the row has NaN, infinity or a value outside its range in one of the columns of `bounds`. The test
      `ranges` selects by it.
  - name: share_of_events
    description: >-
      How much of one year's events lies within a period between two reference dates, from 0 to 1. It follows the
      settings `census_month` and `event_year`.
  - name: year_of_events
    description: >-
      The year that a row's `year` and `month` count towards. That is `year`, or the next for months from `census_month`
      on where `event_year` is `to_reference_date`.
  - name: issue_columns
    description: >-
      A query with no rows and the typed columns `severity`, `issue`, `area`, `year`, `amount` and `message`, to head a
      union by name of findings.
  - name: findings
    description: >-
      The whole of a model that gathers the findings of the queries named in `issues` into a table, each with its
      message in English and Japanese.
  - name: coverage
    description: >-
      A query of one row for `data_coverage`: a mart's number of rows, its first and last year, and the inputs that it
      `needs`.
  - name: core_settings
    description: The defaults and allowed values of `census_month`, `event_year` and `sex_ratio_at_birth`.
  - name: sum_months
    description: >-
      A query of yearly counts: those given for the year, or else the sums of its twelve months. Counts by age may lack
      a month that had no events.
  - name: given_or_summed
    description: >-
      A query that chooses, for each set of `keys`, between counts as given and as summed from their parts. A given
      total is always kept, and summed ages are taken where they agree with it and are at least as fine as the given
      ones.
  - name: add_total
    description: >-
      A query of `counts` with the `total` of `dimension`, which is summed from its two `parts` where it is not given.
  - name: add_nationality_and_sex_totals
    description: A query of `counts` with the totals over both nationalities, and then over both sexes.
  - name: add_upper_levels
    description: >-
      A query of `counts` with rows for the larger areas, summed wherever areas that have a count cover them whole. A
      larger area's own total is kept.
  - name: nation
    description: "A scalar subquery: the code of the one area that has no parent."
  - name: complete_events
    description: >-
      A query that takes a table of events in known areas through every step: months to years, unknown ages prorated,
      totals of nationality and sex, and upper levels.
  - name: fewest_events
    description: The births or deaths a year that an area needs for its own figures to be relied on.
  - name: everyone_else_citizens
    description: >-
      A query of the rows of `model` for one nationality in each set of `keys`: `total` if its `measure` is complete,
      and otherwise `citizen` if that is.
  - name: yearly_events
    description: >-
      A query of `area`, `year` and `events`: the `measure` of `model` for both sexes and all ages, of everyone or else
      of citizens.
  - name: oldest_age
    description: The age up to which `int_survival_curves` extends a life table's open group.
  - name: old_table_years
    description: How many years from its use make a life table old.
  - name: years_lived
    description: The person-years lived between two ages, from a row with the list `person_years`.
  - name: survival_ratio
    description: >-
      A cohort's survival ratio over `years` years, from a row with the list `person_years`. The cohort is named by its
      ages at the end, and may be an open group or born within those years.
  - name: scaled_curve
    description: A curve's list of survivors or person-years by single age, after scaling to recorded deaths.
  - name: tilt_weight
    description: How far the hazard at an age follows a change in the level of mortality.
  - name: tilt_bounds
    description: The lowest and highest tilt of a life table.
  - name: single_ages
    description: The single ages from 0 to 100, of which the last is open.
  - name: graduated
    description: >-
      A query of populations by single age, from populations by age group. Five-year groups are graduated by Karup and
      King's multipliers.
  - name: longest_period
    description: The most years between two counts whose cohorts are followed by graduation.
  - name: too_short_to_graduate
    description: The longest period over which graduated ages give no reliable rates.
  - name: census_day
    description: The part of a calendar year that has gone by at the start of `census_month`.
  - name: fertility_by_age
    description: The rows of `women` with the births to their age group, and its fertility rate.
  - name: model_fertility
    description: The share of a woman's children that she has in each five-year group from 15 to 49, as a list.
