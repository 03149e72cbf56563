seeds:
  - name: projection_methods
    description: >-
      Each method of projection, for the loader, the models and the manual. One row per method and length of step. The
      constants are those of pooled rates, and docs/recommended.md says what each does.
    columns:
      - name: method
        description: Its name in `scenarios`.
      - name: step_years
        description: 5, or 1 for steps by single age.
      - name: place
        description: Its order among the default scenarios. The first is the headline wherever it can run.
      - name: needs
        description: >-
          What the data must have, of `ages`, `earlier_ages`, `earlier_total`, `schedules`, `moves`, `flows`, `events`
          and `rates`.
      - name: rates_source
        description: The model that gives its rates, of `pooled`, `schedules`, `ratios`, `given` and `totals`.
      - name: mover
        description: >-
          How a step moves people. Those with ages stand in `python_udfs/projection/baselines.py`, and the others in
          `int_total_steps`.
      - name: default_for
        description: >-
          Where it runs with no `scenarios` file, of `every_level`, `best_level`, `finest_level` and `no_level`.
      - name: backtested
        description: One of `always`, `if_named` by a scenario, and `never`.
      - name: balances
        description: When net migration is balanced by default, of `to_pooled_rates`, `in_whole_country` and `never`.
      - name: stand_ins
        description: >-
          What may stand in for a past that the data lack: a `reference` that it follows, or earlier `censuses`.
      - name: interval_curve
        description: The row of `interval_curves` that its errors follow.
      - name: can_borrow_width
        description: Whether it has an interval with no errors of its own.
      - name: view_weights
        description: The weights of the views over the last one, two and three periods.
      - name: latest_ratio_weight
        description: The last period's weight in a pooled ratio below age 60, beside the mean of all.
      - name: prior_for_parent
        description: The persons by which a parent's difference is shrunk.
      - name: prior_for_area
        description: The same, for an area's overall gain.
      - name: prior_for_age
        description: The same, for its age pattern and its fertility.
      - name: prior_events
        description: The births or deaths on which a change is half believed.
      - name: trend_kept
        description: The share of a trend in fertility, or in ratios, that goes on.
      - name: pattern_kept
        description: The share of an area's age pattern that goes on.
      - name: drift_persistences
        description: After h steps, the mean of these to the power h is left of a drift.
      - name: outlook_weight
        description: The weight of the fitted outlook by size, `int_area_outlooks`.
      - name: is_led
        description: Whether a level is held, by sex and age, to the same method's projection of the level above.
      - name: later_trend_weight
        description: >-
          The weight of the later counts' own trend in the rest of their step. Above 0, later births, deaths and
          immigration also change the steps after it.
    config:
      column_types:
        view_weights: varchar
        drift_persistences: varchar
        latest_ratio_weight: double
        trend_kept: double
        pattern_kept: double
        outlook_weight: double
  - name: recommended_constants
    description: >-
      The fitted constants of `recommended`, in one row. `python -m benchmarks.accuracy --fit` writes it, and
      docs/recommended.md says what each does.
    config:
      column_types:
        {drift_kept: double, drift_persistence: double, boom_discount: double, size_pull: double, small_area: double}
  - name: interval_curves
    description: >-
      How the 80th percentile of a method's log errors depends on size, the horizon and the pace of growth, as measured
      by the same command. After five years with no growth, `width` is the local error of 10,000 people, and
      `shared_width` that of a whole of ten million. One row per method.
    config:
      column_types:
        {width: double, size_exponent: double, horizon_exponent: double, pace_effect: double, shared_width: double}
  - name: usual_occupants
    description: >-
      The ages of the people who move into a `standard` dwelling. They are those of the newcomers in 162 years in which a
      town of Yokohama gained 200 people and 10% beyond its cohorts' usual change, from the City of Yokohama's register.
      One row per age group.
    columns:
      - name: age_from
        description: The group's first age.
      - name: age_to
        description: Its last age. Null for the open group.
      - name: per_cent
        description: Its share of the occupants.
