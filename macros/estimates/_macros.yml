macros:
  - name: rounding_allowance
    description: >-
      The largest gap between two versions of `count` that may be reconciled: its share `ipf_max_gap`, and at least 2
      persons.
  - name: closed_country
    description: >-
      A scalar subquery: the code of the top area where that is a real country, so that internal moves cancel in it. It
      is null where the top is of another level, or is the made-up `ALL`.
  - name: component_sign
    description: -1 where the row's `component` is deaths, exits or losses of nationality, and 1 for any other.
  - name: change_terms
    description: The list of the names of the components of change, from `births` to `nationality_losses`.
  - name: assumption_list
    description: >-
      An aggregate: a group's distinct pairs of `component` and `assumption` as one text, sorted and joined by
      semicolons.
  - name: five_year_group
    description: An age rounded down to a multiple of five.
  - name: whole_persons
    description: >-
      `count` rounded to whole persons, given the running sum `start` of the counts before it, so that the rounded
      counts keep their rounded total.
  - name: with_closure
    description: >-
      The row's `population` with a share of the error `closure` added. The share grows in a straight line from none at
      `base_year` to all at `next_census_year`.
  - name: with_reference
    description: >-
      A query that adds `kind` and `reference_population` to estimates by age, once for each loaded population that can
      be summed to the same age group. Estimates with none are left out.
  - name: estimate_settings
    description: >-
      The defaults and allowed values of the settings for the estimates, iterative proportional fitting and the
      estimated flows.
