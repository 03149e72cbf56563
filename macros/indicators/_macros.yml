macros:
  - name: years_between
    description: >-
      The length in years of the overlap between the row's age group and the span from exact age `lowest` to `highest`.
  - name: years_to_upper_age
    description: >-
      The number of the row's single ages that are at most `gmr_upper_age`, which is its weight in the gross
      migraproduction rate.
  - name: courgeau_k
    description: >-
      Courgeau's K: `intensity` over the natural log of the number of `areas`. It is null for fewer than two areas.
  - name: born_in_interval
    description: >-
      A condition: the row is a transition, and everyone in its age group is younger than the interval is long.
  - name: with_distance
    description: >-
      A query of `pairs` with the column `km`: the distance in the input, or else the great-circle distance between the
      two areas' coordinates.
  - name: distance_band
    description: The number of the band that the row's `km` falls in, from 0. Each band is `distance_band_km` wide.
  - name: join_ends
    description: >-
      Two join clauses that give each row of `flows` its ends at its own level, as `origins` and `destinations` from
      `int_flow_ends`.
  - name: with_codes
    description: >-
      A query of `flows` with the text codes `origin` and `destination`, looked up from `origin_id` and
      `destination_id`.
  - name: listed_flows
    description: >-
      A query of each matrix's flows from one listed area to another. It leaves out zeros, and keeps suppressed counts
      as null.
  - name: effective_migrants
    description: >-
      The sum of the areas' absolute net migrants, as MEI and ANMR use it. It is null where it exceeds twice `migrants`,
      which only moves that do not balance can do.
  - name: migration_keys
    description: >-
      The columns that tell one system of migration from another within a level: `year`, `basis`, `interval_years`,
      `nationality` and `sex`.
  - name: indicator_settings
    description: >-
      The defaults and allowed values of the settings for the GMR's upper age, connectivity, distance bands and distance
      decay.
  - name: from_both_ends
    description: The rows of `flows` as arrivals of their destination and as departures of their origin.
  - name: both_directions
    description: The rows of `moves` for each set of keys as one, with its arrivals and its departures.
  - name: moves_if_known
    description: >-
      A pair's arrivals or departures: 0 where it has none, and null where they are hidden or not given.
  - name: unlisted_end
    description: The code of a flow's end among the unlisted areas of a larger one, as a number, or 0.
  - name: age_schedules
    description: >-
      A query of migrants and population by age, for the nation and for each area, from areas' rows by age.
  - name: fewest_moves_for_a_model
    description: The fewest moves to which a model schedule is fitted.
