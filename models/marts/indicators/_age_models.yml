models:
  - name: migration_age_models
    description: >-
      Rogers and Castro's model of the rates of moving by age x, as proportions: a1 exp(-alpha1 x) + a2 exp(-alpha2 (x
      - mu2) - exp(-lambda2 (x - mu2))) + c, with any further peak in the form of the second term. One row per level,
      area, year, basis, interval, nationality and sex that has 500 moves or more.
    data_tests:
      - grain: {arguments: {columns: [level, area, is_national, year, basis, interval_years, nationality, sex]}}
      - ranges:
          arguments:
            bounds:
              a1: [0, null]
              a2: [0, null]
              c: [0, null]
              r_squared: [null, 1]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("age_model__level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: is_national, data_type: boolean, description: '{{ doc("age_model__is_national") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: "The first age fitted."}
      - {name: age_to, data_type: integer, description: "The last age fitted, at most 79."}
      - {name: migrants, data_type: double, description: "The moves at those ages."}
      - {name: a1, data_type: double, description: "The level of children's moves at age 0."}
      - {name: alpha1, data_type: double, description: "How fast children's moves fall with age."}
      - {name: a2, data_type: double, description: "The level of the labour-force peak."}
      - {name: alpha2, data_type: double, description: "How fast that peak falls, after it."}
      - name: mu2
        data_type: double
        description: >-
          Its place, in years. It is highest at mu2 + ln(lambda2 / alpha2) / lambda2.
      - {name: lambda2, data_type: double, description: "How fast it rises, before it."}
      - {name: c, data_type: double, description: "The rate that all ages share."}
      - name: retirement_a
        data_type: double
        description: >-
          The level of the retirement peak, as a2. Null where the data show none.
      - {name: retirement_alpha, data_type: double, description: "Its descent, as alpha2."}
      - {name: retirement_mu, data_type: double, description: "Its place, as mu2."}
      - {name: retirement_lambda, data_type: double, description: "Its ascent, as lambda2."}
      - name: student_a
        data_type: double
        description: >-
          The level of the students' peak, as a2. Null where the data show none.
      - {name: student_alpha, data_type: double, description: "Its descent, as alpha2."}
      - {name: student_mu, data_type: double, description: "Its place, as mu2."}
      - {name: student_lambda, data_type: double, description: "Its ascent, as lambda2."}
      - name: r_squared
        data_type: double
        description: >-
          The share of the observed rates' variance that the model explains.
      - name: converged
        data_type: boolean
        description: >-
          False if the search stopped before it had settled. Do not then quote the parameters.
      - name: is_at_limit
        data_type: boolean
        description: >-
          True if a peak's age, alpha or lambda stopped at a limit of the search. Quote the fitted rates instead.
      - name: model_peak_age
        data_type: double
        description: >-
          The age from 15 to 45 at which the whole curve is highest, to a tenth of a year.
      - {name: age_at_peak, data_type: integer, description: '{{ doc("age_at_peak") }}'}
      - {name: age_at_peak_to, data_type: integer, description: '{{ doc("age_at_peak_to") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("single_ages__caveat") }}'}
      - {name: caveat_ja, data_type: varchar, description: '{{ doc("single_ages__caveat_ja") }}'}
  - name: migration_age_model_rates
    description: The fitted rates beside the observed. One row per row of `migration_age_models` and age group.
    data_tests:
      - grain: {arguments: {columns: [level, area, is_national, year, basis, interval_years, nationality, sex, age_from]}}
      - ranges:
          arguments:
            bounds:
              migration_rate: [0, null]
              fitted_rate: [0, null]
    columns:
      - {name: level, data_type: varchar, description: '{{ doc("age_model__level") }}'}
      - {name: area, data_type: varchar, description: '{{ doc("area") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: is_national, data_type: boolean, description: '{{ doc("age_model__is_national") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: interval_years, data_type: integer, description: '{{ doc("interval_years") }}'}
      - {name: nationality, data_type: varchar, description: '{{ doc("nationality") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: migrants, data_type: double, description: "The moves at those ages."}
      - name: population
        data_type: double
        description: >-
          The people of those ages. The model's `caveat` says if single ages are worked out.
      - {name: migration_rate, data_type: double, description: "Observed, in per cent."}
      - name: fitted_rate
        data_type: double
        description: >-
          The model's, in per cent: the mean over the group's single ages.
