models:
  - name: int_counted_growth
    description: What an area's own later counts say of its growth. One row per outset, area and year since the base.
  - name: int_evidence_years
    description: The last year whose counts shape a run. One row per run.
  - name: int_later_ages
    description: >-
      The same, with larger areas that have only their parts', and the share of the people `covered`. One row per
      outset, area, moment, sex and age group.
  - name: int_later_counts
    description: The counts from a base on. One row per outset, area, series and year.
  - name: int_later_events
    description: The events recorded since a base. One row per outset, area, component and year since the base.
  - name: int_later_growth
    description: What is known of an area's growth since a base. One row per outset, area and year since the base.
    columns:
      - name: outset
        description: The base and the last year known, from `int_outsets`.
      - name: area
        description: An area of any level.
      - name: years
        description: The year that ends this many years after the base.
      - name: is_exact
        description: Whether a later census tells, or the base's own kind of count, and not the change in another kind.
      - name: is_own
        description: Whether the counts are the area's own, and not those of its parts.
      - name: known_share
        description: The share of the year, and of the area's people, that the counts cover.
      - name: growth
        description: The log of the growth in that share.
      - name: census
        description: The census at the year's end, if there is one.
      - name: evidence_year
        description: The year of the last count that it rests on.
  - name: int_outsets
    description: >-
      The base and the last year known, as a number. One row per run that may use later counts, and one with no run for
      each base of the vision.
  - name: int_open_years
    description: >-
      The years of uncertainty that later counts leave. One row per run with any, area or sum of areas, and horizon.
  - name: int_counted_ages
    description: >-
      An area's own later series by sex and age, beside its count on the base's day. One row per outset, area, moment,
      sex and age group.
