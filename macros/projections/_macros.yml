macros:
  - name: shared_curve
    description: >-
      The 80th percentile of the log error that all areas of a projection have in common, by the fitted curve for
      `whole_population` and `horizon_years`.
  - name: local_curve
    description: >-
      The 80th percentile of an area's own log error, by the fitted curve for `base_population` and `horizon_years`. It
      falls to zero as the area becomes the whole that was projected.
  - name: width_at_size
    description: An error curve's `width` for a `population`, scaled from 10,000 people by the power `size_exponent`.
  - name: width_after
    description: >-
      The factor on an error curve at `horizon_years`, which is 1 at five years. It follows the power `horizon_exponent`
      from there on, and 0.7 before.
  - name: half_width
    description: >-
      Half the width of an 80% interval on the log scale: the shared and local errors, each times its scale, combined as
      independent.
  - name: is_known_error
    description: >-
      A condition: a backtest may inform the intervals at `base_year`, as it had ended by then and began at most 30
      years before. One that did not start from a census counts only for a base that is none either, a whole number of
      steps later.
  - name: fewest_errors
    description: The number of backtest errors that a workspace needs before they scale its intervals.
  - name: longest_backtest
    description: "The farthest horizon of a backtest: 10 years in yearly steps, and otherwise 30."
  - name: dissimilarity
    description: >-
      The index of dissimilarity between two lists of counts with their totals, in per cent: half the sum of the
      absolute gaps between their shares.
  - name: log_error
    description: The natural log of `projected` over `actual`, with each taken as at least 1.
  - name: base_keys
    description: >-
      The columns that identify what a method starts from: `method`, `level`, `base_year`, `step_years` and `rates`.
  - name: both_sexes
    description: A relation `sexes` to join to, whose column `sex` has `male` and `female`.
  - name: group_end
    description: >-
      `age_to` for the group that starts at the row's `age_from` and is `width` years wide, or null for the open group.
  - name: event_probability
    description: >-
      A yearly `rate` as a probability over `n` years, at most 1. `a` is the mean years that pass before the event,
      among those it happens to.
  - name: adds_up_to
    description: >-
      A condition: a set of areas is the whole of a larger one, by the number of its smallest areas or, to within half a
      person, by its population.
  - name: listed
    description: >-
      An aggregate: the sorted list of a column's distinct values without nulls, for an error message to offer. It is
      empty if there are none.
  - name: detail_end
    description: >-
      `age_to` as `group_end` gives it, or null in a run without `has_detail`, whose one group has all ages.
  - name: ages_of
    description: >-
      The `age_from` of each item of the list `by_age`, a row for each, to select beside `unnest()` of that list.
  - name: may_be_quoted
    description: >-
      A condition: the scenario is the headline, uses `recommended` or is the user's own, as opposed to a default one
      that is only there to compare with.
  - name: recommended
    description: The fixed constants that all five-year methods of pooled rates share.
  - name: beyond_chance
    description: >-
      The weight, from 0 to 1, of a change that rests on `events` births or deaths. It is one half at the constant
      `prior_events`.
  - name: within
    description: "`value` clamped to the range from minus `bound` to `bound`."
  - name: trend
    description: >-
      The log of `now` over `earlier`, divided by `steps` and clamped to the constant `steepest_trend`. It is 0 unless
      both are positive.
  - name: steps_gone
    description: >-
      How many steps' worth of a fading trend have built up by the row's `step`. It is 0 at the base and `first` at step
      1, and later steps add rising powers of `persistence`.
  - name: hazard
    description: >-
      The cumulative hazard of a survival ratio, which is minus its log. It stays finite where nobody survives.
  - name: next_cohort
    description: >-
      A window expression over `by_age`: the people who will be in the row's age group a step later, before deaths and
      moves. That is the group below, with the row's own if it is open; the youngest group gives its own.
  - name: across_two_groups
    description: >-
      A window expression over `by_age` that turns a figure by age group into one by cohort: the mean of the row's value
      and that of the group below. The youngest gets half its own.
  - name: yearly_recommended
    description: >-
      The dictionary of the fixed constants of `recommended` in yearly steps: the years it pools, their weights, the cap
      on gains and the strengths of shrinking.
  - name: choose_schedules
    description: >-
      A query that picks a schedule of rates by age for each area and year that projections start from, the area's own
      or that of an area above. It gives the schedule's area and year, whether it is from a later year, and whether to
      scale it to the events of the area `anchor`.
  - name: events_in_period
    description: >-
      A query that sums yearly `events` over the five years up to each year's reference date, with the years at the ends
      apportioned. A period that lacks a year has no row.
  - name: interpolate
    description: >-
      A query of `wanted` with `measure` interpolated linearly from `given` at each row's `moment`, and held at the
      nearest value beyond the years given. It also adds `has_earlier`, for whether a given year lies at or before the
      moment.
  - name: projection_settings
    description: The defaults and allowed values of the settings for the projections and the population vision.
  - name: first_step_from
    description: "`year` rounded up to the row's `base_year` plus a multiple of five."
  - name: grade
    description: >-
      The grade of `value` on a scale with the cut points `thresholds`: 1 below them all, and one higher from each of
      them on.
  - name: plans_with
    description: >-
      The rows of `int_rate_plans` with one source of rates and length of step, each with its method's constants.
  - name: preferred_method
    description: The name of the first method in the seed, which is the headline wherever it can run.
  - name: method_with
    description: The name of the first method with a source of rates and a mover.
  - name: balances_by_default
    description: >-
      A condition: a method balances net migration at a base, unless a scenario says otherwise.
  - name: rate_columns
    description: No rows, with the columns that every source of rates has.
  - name: usual_male_share
    description: The share of boys among births, by the setting `sex_ratio_at_birth`.
  - name: pooled_change
    description: All the areas' cohort change ratio together, by sex and age.
  - name: shrunk_deviations
    description: >-
      Each cohort's difference from the pooled change, shrunk towards its parent's and its area's, and the drift within
      it.
  - name: lasting_deviation
    description: What is left of a cohort's deviation in a later step.
  - name: step_survival
    description: The life table's survival ratio in one step, for the cohort that reaches `age_from`.
  - name: movers_by_single_age
    description: >-
      A query of movers by sex and single age, from the finest whole table of a measure. A model curve fills in what the
      table lacks.
  - name: groups_at_step_end
    description: The two age groups, as two rows, that movers of an age are in by the end of a step.
  - name: takes_migrants_ages
    description: >-
      A condition: an assumption gives a number of migrants and no ages.
  - name: shortest_past
    description: The fewest years of a period that is pooled with later ones, or that a register's backtest starts from.
  - name: highest_total_fertility
    description: The highest total fertility rate that an area's births or children may give it.
  - name: every_year
    description: The `known_until` of a run that uses every later count.
  - name: almost_nobody
    description: What a count of nobody stands for in a ratio.
  - name: part_of_rest
    description: A year's part of the change that the known years of its period leave unexplained.
  - name: are_same_people
    description: Whether a sum of counts and the count of their whole differ by no more than rounding.
  - name: sums_of_areas
    description: Each area with every sum that it is part of, by that sum's level.
  - name: is_projected
    description: >-
      Whether a run's row for an area and year is published. It is not after a base that is empty only in its own count.
  - name: on_line
    description: The value in a row's year on the straight line between two points.
  - name: levels_above
    description: Each level, with itself and every level that one of its areas lies within.
  - name: strengths
    description: The strength in each step, as a list, of every assumption in `timed`.
  - name: scaled_to_counts
    description: The rows of `modelled`, with the factor that takes them to the counted households.
  - name: summed_households
    description: >-
      The households in `own` for every area that a run has whole, with any other `aggregates`.
