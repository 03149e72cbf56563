# Expected values are worked out from the formulas of Nemoto et al.
unit_tests:
  - name: gmr_weights_each_rate_by_its_width_and_the_peak_is_a_closed_group
    description: >
      GMR = 15 x 0.125 + 10 x 0.25 + 65 x 0.5 = 36.875. The eleven years about age 20 hold half a year
      at 12.5%, ten at 25% and half a year at 50%.
    model: int_age_summaries
    given:
      - input: ref('int_finest_age_schedules')
        rows:
          - &profile
            scope: nation
            level: town
            area: X
            year: 2000
            basis: event
            interval_years: 1
            nationality: total
            sex: total
            is_complete: true
            population: 800
            age_from: 0
            age_to: 14
            migrants: 100
          - {<<: *profile, age_from: 15, age_to: 24, migrants: 200}
          - {<<: *profile, age_from: 25, age_to: null, migrants: 400}
    expect:
      rows:
        - {gmr: 36.875, age_at_peak: 15, age_at_peak_to: 24, peak_intensity: 25, peak_breadth: 281.25}

  - name: standards_i_ii_and_iii_weight_the_rates
    description: >
      A's rates in 2000 are 1/2 when young and 1/4 when old. Every other area and year has none.
    model: int_own_standards
    given:
      - input: ref('int_age_schedules')
        rows:
          - &young {<<: *profile, scope: out, area: A, age_from: 0, age_to: 49, population: 8, migrants: 4}
          - &old {<<: *young, age_from: 50, age_to: null, population: 16}
          - {<<: *young, year: 2005, population: 32, migrants: 0}
          - {<<: *old, year: 2005, population: 64, migrants: 0}
          - {<<: *young, area: B, population: 100, migrants: 0}
          - {<<: *old, area: B, population: 200, migrants: 0}
    expect:
      rows:
        - {area: A, year: 2000, standard: all_areas, expected_migrants: 108, standard_population: 324}
        - {area: A, year: 2000, standard: all_areas_pooled, expected_migrants: 140, standard_population: 420}
        - {area: A, year: 2000, standard: first_year, expected_migrants: 8, standard_population: 24}
        - {area: A, year: 2000, standard: last_year, expected_migrants: 32, standard_population: 96}
        - {area: A, year: 2000, standard: pooled_years, expected_migrants: 40, standard_population: 120}
        - {area: A, year: 2005, standard: all_areas, expected_migrants: 0, standard_population: 96}
        - {area: A, year: 2005, standard: all_areas_pooled, expected_migrants: 0, standard_population: 420}
        - {area: A, year: 2005, standard: first_year, expected_migrants: 0, standard_population: 24}
        - {area: A, year: 2005, standard: last_year, expected_migrants: 0, standard_population: 96}
        - {area: A, year: 2005, standard: pooled_years, expected_migrants: 0, standard_population: 120}
        - {area: B, year: 2000, standard: all_areas, expected_migrants: 0, standard_population: 324}
        - {area: B, year: 2000, standard: all_areas_pooled, expected_migrants: 0, standard_population: 420}
        - {area: B, year: 2000, standard: first_year, expected_migrants: 0, standard_population: 300}
        - {area: B, year: 2000, standard: last_year, expected_migrants: 0, standard_population: 300}
        - {area: B, year: 2000, standard: pooled_years, expected_migrants: 0, standard_population: 300}

  - name: a_users_standard_is_aligned_with_the_rates
    description: 30 x 1/2 + 40 x 1/4 = 25 for the user's standard; 50 x 1/2 + 40 x 1/4 = 35 for the uniform one.
    model: int_outside_standards
    given:
      - input: ref('int_age_schedules')
        rows: [*young, *old]
      - input: ref('int_nearest_life_tables')
        rows: []
      - input: ref('stg_standard_populations')
        rows:
          - {standard: own, sex: total, age: 0-19, age_from: 0, age_to: 19, value: 10}
          - {standard: own, sex: total, age: 20-49, age_from: 20, age_to: 49, value: 20}
          - {standard: own, sex: total, age: 50+, age_from: 50, value: 40}
    expect:
      rows:
        - {standard: own, expected_migrants: 25, standard_population: 70}
        - {standard: uniform, expected_migrants: 35, standard_population: 90}

  - name: smi_of_both_sexes_is_taken_over_sex_and_age
    model: int_standardised_rates
    given:
      - input: ref('int_outside_standards')
        rows: []
      - input: ref('int_own_standards')
        rows:
          - &weighted
            scope: out
            level: town
            area: A
            year: 2000
            basis: event
            interval_years: 1
            nationality: total
            standard: all_areas
            is_by_sex: true
            sex: male
            expected_migrants: 50
            standard_population: 100
          - {<<: *weighted, sex: female, expected_migrants: 0, standard_population: 300}
          - {<<: *weighted, sex: total, expected_migrants: 99, standard_population: 400}
    expect:
      rows:
        - {sex: male, smi: 50, standardised_by: age}
        - {sex: female, smi: 0, standardised_by: age}
        - {sex: total, smi: 12.5, standardised_by: sex and age}

  - name: return_migrants_left_and_came_back_within_five_years
    description: Those who gave no answer to a question are left out of the shares that need it.
    model: int_residence
    given:
      - input: ref('int_areas')
        rows: [{area: A}]
      - input: ref('int_area_ancestors')
        rows: []
      - input: ref('stg_residence_duration')
        rows:
          - &recent
            area: A
            year: 2015
            nationality: citizen
            sex: male
            age: total
            duration: "0"
            duration_from: 0
            duration_to: 0
            earlier_residence: other_area
            value: 1
          - {<<: *recent, earlier_residence: same_address, value: 2}
          - {<<: *recent, earlier_residence: unknown, value: 4}
          - {<<: *recent, duration: 1-4, duration_from: 1, duration_to: 4, value: 8}
          - {<<: *recent, duration: 1-4, duration_from: 1, duration_to: 4, earlier_residence: same_address, value: 16}
          - {<<: *recent, duration: 5+, duration_from: 5, duration_to: null, earlier_residence: same_address, value: 32}
          - {<<: *recent, duration: unknown, duration_from: null, duration_to: null, value: 64}
    expect:
      rows:
        - {measure: with_duration, value: 63}
        - {measure: under_1_year, value: 7}
        - {measure: with_place, value: 123}
        - {measure: from_other_area, value: 73}
        - {measure: with_both, value: 59}
        - {measure: recent_from_other_area, value: 1}
        - {measure: returned, value: 18}
