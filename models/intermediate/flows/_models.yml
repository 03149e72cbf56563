models:
  - name: int_flow_codes
    description: One row per area, per other code at an end of a flow, and for no code. It has its number, `id`.
  - name: int_slice_numbers
    description: >
      One row per given level, year, basis, interval, nationality, sex, and whether by age and by month: a `slice`.
  - name: int_flow_cells
    description: One row per input row of flows.
  - name: int_flow_counts
    description: One row per slice, origin and destination, with the flow as given.
  - name: int_flow_ends
    description: >
      One row per code and level: the area that it stands for there.
  - name: int_flow_slices
    description: >
      One row per given level, year, basis, interval, nationality, sex, and whether by age: a given table that makes a
      whole year, and whether it is an extract.
  - name: int_flow_sources
    description: One row per matrix and given table (`part`) that goes into it.
  - name: int_flow_matrices
    description: >
      One row per matrix, which is a level, year, basis, interval, nationality and sex: its number, and which margins it
      has.
  - name: int_repeated_flows
    description: >
      One row per part, origin and destination: a row under `other` that repeats moves given from their other end.
  - name: int_flow_pairs
    description: One row per row of `int_numbered_pairs`, with the codes of its ends.
  - name: int_numbered_pairs
    description: >
      One row per matrix, origin and destination, of all ages. An unlisted end is 0, with a row for each larger area
      that it is known to lie in and one for unknown ends.
  - name: int_flow_areas
    description: >
      One row per whole matrix and area: its margins and population.
  - name: int_flow_parts_by_age
    description: One row per input row of flows by age, and level that it is placed on.
  - name: int_flows_by_age
    description: One row per input row of flows by age, and matrix that it goes into.
  - name: int_flow_margins_by_age
    description: >
      One row per matrix, area and age group: in- and out-migrants, prorated to their totals.
  - name: int_given_moves
    description: >
      One row per area, year, basis, interval, nationality, sex and age group, beside a row for all ages: `moves` in
      whole years, with totals derived.
  - name: int_area_moves
    description: >
      One row per area below the country, year, basis, interval, nationality, sex and age group, beside a row for all
      ages: its moves from the best source.
  - name: int_area_points
    description: >
      One row per area with coordinates, on levels with no given distances: a point on the unit sphere.
  - name: int_given_distances
    description: One row per origin and destination with a distance in the input, in both directions.
  - name: int_distances
    description: >
      One row per origin and destination on one level: the distance between them.
  - name: int_partner_moves
    description: >-
      One row per matrix, area, partner and age group with any moves: those in and those out.
  - name: int_larger_partners
    description: >-
      One row per area, year, basis, interval, nationality, sex, partner of a higher level and age group: their moves.
