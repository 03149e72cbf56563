# Expected values are worked out from the formulas of Nemoto et al.
unit_tests:
  - name: migration_expectancy_weights_rates_by_person_years
    description: >
      Rates of 1/8 to age 49 and 1/16 after. ME at 50 = 1200 / 16 / 50, at 20 = (2000 / 8 + 75) / 80,
      and at birth (1800 / 8 + 250 + 75) / 100.
    model: migration_expectancies
    given:
      - input: ref('int_age_schedules')
        rows:
          - &young
            <<: &system {level: town, year: 2000, basis: event, interval_years: 1, nationality: total, sex: male}
            scope: nation
            area: X
            is_complete: true
            age_from: 0
            age_to: 49
            migrants: 100
            population: 800
          - &old {<<: *young, age_from: 50, age_to: null, migrants: 50}
      - input: ref('int_nearest_life_tables')
        rows:
          - {year: 2000, sex: male, age_from: 0, age_to: 19, lx: 100, person_years: 1800}
          - {year: 2000, sex: male, age_from: 20, age_to: 49, lx: 80, person_years: 2000}
          - {year: 2000, sex: male, age_from: 50, lx: 50, person_years: 1200}
    expect:
      rows:
        - {age_from: 0, migration_expectancy: 5.5}
        - {age_from: 20, migration_expectancy: 4.0625}
        - {age_from: 50, migration_expectancy: 1.5}

  - name: a_change_in_cmi_splits_into_rates_and_age_structure
    description: >
      The rates of 2000 on the younger population of 1980 give 1200 / 8 + 400 / 16 = 175 moves, or 10.9375%.
    model: migration_change_decomposition
    given:
      - input: ref('int_age_schedules')
        rows: [*young, *old]
      - input: ref('migration_indicators')
        rows:
          - {<<: *system, areas: 1, migrants: 150, population: 1600, cmi: 9.375}
          - {<<: *system, areas: 1, year: 1980, migrants: 200, population: 1600, cmi: 12.5}
      - input: ref('int_area_totals')
        rows:
          - {<<: *system, year: 1980, area: A}
      - input: ref('int_denominators')
        rows:
          - &then {area: A, year: 1980, nationality: total, sex: male, by_age: true, age_from: 50, population: 400}
          - {<<: *then, age_from: 0, age_to: 49, population: 1200}
    expect:
      rows:
        - year: 1980
          standard_year: 2000
          indirect_smi: 10.9375
          rate_effect: -1.5625
          structure_effect: -1.5625
          expected_migrants: 175
          rate_effect_migrants: -25
          structure_effect_migrants: -25

  - name: within_share_and_the_split_of_the_net_rate
    description: w = 200 / (200 + 150 + 50). Of the 100 net migrants, -25 are with the parent's other areas.
    model: area_migration
    given:
      - input: ref('areas')
        rows:
          - {level: town, area: A, parent: N, depth: 2}
      - input: ref('int_area_totals')
        rows:
          - {<<: *system, area: A, in_migrants: 150, out_migrants: 50, net_migrants: 100, within_area: 200, population: 800}
      - input: ref('int_flow_matrices')
        rows:
          - {<<: *system, matrix: 1, is_extract: false}
      - input: ref('int_net_moves_within_parent')
        rows:
          - {matrix: 1, area: A, net_within_parent: -25, gross_in_flows: 200}
      - {input: ref('int_denominators'), rows: []}
      - {input: ref('int_migration_systems'), rows: []}
      - {input: ref('int_subarea_counts'), rows: []}
      - {input: ref('int_unknown_ends'), rows: []}
    expect:
      rows:
        - within_share: 50
          between_share: 50
          within_rate: 25
          mei_signed: 50
          gross_rate: 25
          net_rate: 12.5
          net_within_parent_rate: -3.125
          net_between_parents_rate: 15.625

  - name: events_are_summed_over_a_transitions_whole_interval
    description: The transition of 2000 spans 1999 and 2000. That of 1999 lacks the events of 1998.
    model: event_transition_comparison
    given:
      - input: ref('area_migration')
        rows:
          - &events {<<: *system, area: A, source: moves, in_migrants: 30}
          - {<<: *events, year: 1999, in_migrants: 20}
          - {<<: *events, basis: transition, interval_years: 2, in_migrants: 40}
          - {<<: *events, basis: transition, interval_years: 2, year: 1999}
    expect:
      rows:
        - {year: 2000, event_in_migrants: 50, transition_in_migrants: 40, events_per_transition: 1.25}
