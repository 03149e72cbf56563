# The input tables. `idou init` writes the templates from here, and tests hold models/raw/ and docs/inputs.md to it.

# A column means the same in every table, but for what a table's `differs` says. `Column` in tables.py has the keys.
columns:
  - {names: [area, origin, destination, old_area, new_area], cells: area, required: true}
  - {names: [name, scenario, band, goal], required: true}
  - {names: [covariate]}
  - {names: [rates, follows], is_option: true}
  - {names: [step_years], cells: whole, limits: [1, 5], is_option: true}
  - {names: [mother_ages], choices: [20-44, 15-49, 15-44, 20-39, 20-49], is_option: true}
  - {names: [net_migration_rate], cells: number}
  - {names: [child_woman_ratio, sex_ratio, fertility_rate, citizen_birth_share, death_probability, emigration_rate,
             out_migration_rate, naturalisation_rate], cells: count}
  - {names: [immigrants], cells: count, is_people: true}
  - {names: [year, start_year, end_year], cells: year, required: true}
  - {names: [birth_year, base_year, from_year, by_year, until_year], cells: year}
  - {names: [month, birth_month], cells: month}
  - {names: [age, mother_age], cells: age, default: total}
  # Publications label a cohort by its age at either census, so `end_age` says which is meant.
  - {names: [duration, end_age], cells: age, required: true}
  - {names: [sex], choices: [total, male, female], default: total}
  - {names: [nationality], choices: [total, citizen, foreign], default: total}
  - {names: [kind], choices: [census, estimate, register], default: census}
  - {names: [basis], choices: [event, transition], default: event}
  - {names: [interval_years], cells: whole, limits: [1, 100]}
  - {names: [earlier_residence], choices: [total, same_address, same_area, other_area, abroad, unknown], default: total}
  - {names: [household_type], default: total}
  # The seed `usual_occupants` has the people of this type.
  - {names: [dwelling_type], default: standard}
  - {names: [dwellings, persons], cells: count, required: true}
  - {names: [component], choices: [fertility, mortality, migration, out_migration, in_migration], required: true}
  - {names: [change], choices: [constant, extrapolate, covariate, target, multiply, add], required: true}
  - {names: [count, births, entries, exits, acquisitions, losses], cells: count, is_people: true, required: true}
  - {names: [in_migrants, out_migrants, within_area], cells: count, is_people: true}
  - {names: [net_migrants], cells: number, is_people: true}
  - {names: [km], cells: count, required: true}
  - {names: [mx, ax, lx, person_years], cells: count}
  - {names: [value, rate_on_start_population, rate_on_closed_population], cells: number}
  - {names: [share, qx], cells: number, limits: [0, 1]}
  - {names: [per_cent], cells: number, limits: [0, 100], required: true}
  - {names: [rate], cells: number, limits: [0, 1], required: true}
  # Census survival ratios pass 1 where the count improves or people come from abroad.
  - {names: [survival_ratio], cells: number, limits: [0, 2], required: true}
  - {names: [lat], cells: number, limits: [-90, 90]}
  - {names: [lon], cells: number, limits: [-180, 360]}
  - {names: [name_en, level, parent, block, control, control_level, births_control, description], is_option: true}
  - {names: [open_age], cells: whole, limits: [55, 100], is_option: true}
  - {names: [balance_migration], choices: ["true", "false"], is_option: true}
  - {names: [decrements], choices: [competing, independent], is_option: true}
  # Its choices, and the lists that rules name with a $, come from `methods.py`.
  - {names: [method], is_option: true, required: true}

# A rule is `code: [column, when it is broken]`. Its words are `inputs.rule.<code>`, up to any slash.
tables:
  areas:
    columns: [area, name, name_en, level, parent, block, lat, lon]
    differs: {area: {cells: text}, name: {is_option: true, required: false}}
    rules: {half_coordinate: [area, (lat is null) != (lon is null)]}
  area_changes: {columns: [old_area, new_area, year, share], additive: false}
  distances: {columns: [origin, destination, km]}

  moves:
    columns: [area, year, month, basis, interval_years, nationality, sex, age,
              in_migrants, out_migrants, net_migrants, within_area]
    alternatives: [[in_migrants, out_migrants], [net_migrants]]
    rules:
      <<: &basis_rules
        no_interval: [basis, basis = 'transition' and interval_years is null]
        interval_of_events: [interval_years, basis = 'event' and interval_years != 1]
        month_of_transitions: [month, basis = 'transition' and month is not null]
      net_differs: [net_migrants, abs(in_migrants - out_migrants - net_migrants) > 0.001]
  flows:
    columns: [origin, destination, year, month, basis, interval_years, nationality, sex, age, count]
    # `other` stands for the areas that a table does not list; `other:13` for those within area 13.
    differs: {origin: &unlisted {reserved_codes: [other, unknown]}, destination: *unlisted}
    rules: *basis_rules
  international:
    columns: [area, year, month, nationality, sex, age, entries, exits]
    differs: &anywhere {area: {reserved_codes: [unknown, abroad]}}
  social_change: {columns: [area, year, month, nationality, sex, count], differs: {count: {cells: number}}}
  residence_duration: {columns: [area, year, nationality, sex, age, duration, earlier_residence, count]}
  standard_populations:
    columns: [name, sex, age, count]
    differs: &needs_ages {age: {required: true, default: null}}
    rules: {unknown_in_standard: [age, age = 'unknown']}

  nationality_changes:
    columns: [area, year, month, sex, age, birth_year, birth_month, acquisitions, losses]
    differs: *anywhere
    rules:
      born_after_change: [birth_year, birth_year > year]
      no_birth_year: &no_birth_year [birth_month, birth_month is not null and birth_year is null]
  foreign_residents: {columns: [area, year, sex, count]}

  survival_ratios:
    columns: [area, start_year, end_year, nationality, sex, end_age, survival_ratio]
    additive: false
    rules: &cohort_rules
      years_reversed: [end_year, end_year <= start_year]
      no_cohort: [end_age, end_age_from is null]
      mixed_cohort: [end_age, "end_year > start_year and end_age_from < end_year - start_year
        and coalesce(end_age_to, 999) >= end_year - start_year"]
  net_migration_rates:
    columns: [area, start_year, end_year, nationality, sex, end_age, rate_on_start_population, rate_on_closed_population]
    alternatives: [[rate_on_start_population], [rate_on_closed_population]]
    additive: false
    rules:
      <<: *cohort_rules
      whole_cohort_lost/start: [rate_on_start_population, rate_on_start_population < -1]
      whole_cohort_lost/closed: [rate_on_closed_population, rate_on_closed_population < -1]

  scenarios:
    columns: [scenario, method, level, base_year, end_year, open_age, control, control_level, births_control,
              balance_migration, decrements, description, step_years, rates, mother_ages, follows]
    differs: {base_year: {is_option: true}, end_year: {is_option: true, required: false}}
    rules:
      no_method: [scenario, method is null]
      open_age: [open_age, open_age % 5 != 0]
      no_control: [control_level, control_level is not null and control is null]
      step_years: [step_years, "step_years not in (1, 5)"]
      yearly_method: [method, "step_years = 1 and method not in $yearly_methods"]
      no_rates: [method, method in $methods_of_given_rates and rates is null]
      only_given/rates: [rates, method not in $methods_of_given_rates and rates is not null]
      only_given/mother_ages: [mother_ages, method not in $methods_of_given_rates and mother_ages is not null]
      nothing_to_calibrate: [follows, "follows is not null and method in $methods_of_totals"]
  scenario_assumptions:
    columns: [scenario, component, change, value, area, sex, age, from_year, by_year, until_year, covariate]
    differs: {area: {required: false}}
    additive: false
    rules:
      five_year_ages: [age, "age = 'unknown' or (age_from % 5 != 0 or age_to % 5 != 4) and scenario != 'recommended_yearly'
        and scenario not in (select scenario from raw.scenarios where step_years = 1)"]
      needs_value: [change, "change in ('target', 'multiply', 'add') and value is null"]
      takes_no_value: [change, change = 'constant' and value is not null]
      no_factor: [value, change = 'multiply' and value not between 0 and 100]
      no_share: [value, change = 'extrapolate' and value not between 0 and 2]
      covariate: [change, (change = 'covariate') != (covariate is not null)]
      no_addition: [component, change = 'add' and component != 'migration']
      no_target: [component, "change = 'target' and component in ('in_migration', 'out_migration')"]
      in_migration: [change, "component = 'in_migration' and change not in ('multiply', 'add', 'target')"]
      no_fertility_rate: [value, component = 'fertility' and change = 'target' and value not between 0 and 15]
      no_life_expectancy: [value, component = 'mortality' and change = 'target' and value not between 20 and 110]
      at_birth: [value, component = 'mortality' and change = 'target' and age != 'total']
      no_deaths: [value, component = 'mortality' and change = 'multiply' and value = 0]
      fathers: [sex, component = 'fertility' and sex = 'male']
      mothers_ages: [age, component = 'fertility' and (age_from >= 50 or age_to < 15)]
      by_year: [by_year, by_year < from_year]
      until_year: [until_year, until_year <= from_year or until_year < by_year]
  population_goals:
    columns: [goal, scenario, area, year, count, by_year]
    differs: {count: {is_people: false}, by_year: {is_option: true}}
    additive: false
    rules: {no_goal: [goal, "coalesce(count, 0) = 0"]}
  developments:
    columns: [scenario, area, year, dwellings, dwelling_type]
    additive: false
    is_a_list: true
    rules: {no_dwellings: [area, dwellings is null]}
  dwelling_occupants:
    columns: [dwelling_type, age, persons, sex]
    differs: *needs_ages
    additive: false
    rules:
      sexes_beside_total: [age, "sex = 'total' and (dwelling_type, true) in (select (other.dwelling_type, true)
        from raw.dwelling_occupants as other where other.sex != 'total' and other.age_from <= coalesce(dwelling_occupants.age_to, 999)
        and coalesce(other.age_to, 999) >= dwelling_occupants.age_from)"]
      no_occupants_age: [age, age_from is null]
      not_per_dwelling: [age, "coalesce(persons > 20, true)"]
  covariates: {columns: [name, area, year, value], differs: {value: {required: true}}}
  reference_projections:
    columns: [name, area, year, sex, age, base_year, count]
    rules: {unknown_in_projection: [age, age = 'unknown']}
  reference_shares:
    columns: [name, area, year, age, per_cent]
    differs: *needs_ages
    additive: false
    ages_may_overlap: true
    rules: {unknown_in_projection: [age, age = 'unknown']}
  reference_births: {columns: [name, area, year, births]}
  headship_rates:
    columns: [area, year, household_type, sex, age, rate]
    additive: false
    rules: {five_year_ages: &five_year_ages [age, age = 'unknown' or age_from % 5 != 0 or age_to % 5 != 4]}
  households: {columns: [area, year, kind, household_type, count]}
  institutional_population:
    columns: [area, year, sex, age, count, share]
    differs: {count: {required: false}}
    alternatives: [[count], [share]]
    additive: false
    rules:
      five_year_ages: *five_year_ages
      count_or_share: [age, (count is null) = (share is null)]
  projection_rates:
    columns: [name, area, year, nationality, sex, age, survival_ratio, net_migration_rate, child_woman_ratio, sex_ratio,
              fertility_rate, citizen_birth_share, death_probability, emigration_rate, out_migration_rate,
              naturalisation_rate, immigrants, in_migrants]
    differs: {survival_ratio: {cells: count, limits: [], required: false}}
    alternatives: [[survival_ratio], [net_migration_rate], [child_woman_ratio], [fertility_rate], [death_probability],
                   [emigration_rate], [out_migration_rate], [naturalisation_rate], [immigrants], [in_migrants]]
    additive: false
    rules:
      unknown_in_projection: [age, age = 'unknown']
      no_probability/survival: [survival_ratio, survival_ratio > 1]
      no_probability/death: [death_probability, death_probability > 1]
      no_probability/emigration: [emigration_rate, emigration_rate > 1]
      no_probability/out: [out_migration_rate, out_migration_rate > 1]
      no_probability/naturalisation: [naturalisation_rate, naturalisation_rate > 1]
      no_probability/citizens: [citizen_birth_share, citizen_birth_share > 1]
      not_per_person/net: [net_migration_rate, net_migration_rate not between -1 and 20]
      not_per_person/children: [child_woman_ratio, child_woman_ratio > 3]
      not_per_person/fertility: [fertility_rate, fertility_rate > 1]
      boys_per_100_girls: [sex_ratio, sex_ratio not between 50 and 200]
      children_of_both_sexes: [sex, child_woman_ratio is not null and sex != 'total']
      arrivals_by_sex: [sex, "sex = 'total' and coalesce(immigrants, in_migrants) is not null"]
  age_bands:
    columns: [band, age, sex, area, year, rate]
    differs:
      age: {required: true}
      area: {required: false}
      year: {required: false}
      rate: {cells: count, limits: [], required: false}
    additive: false
    rules: {unknown_in_projection: [age, age = 'unknown']}

  population:
    columns: [area, year, kind, nationality, sex, age, count]
    differs: {nationality: {choices: [total, citizen, foreign, unknown]}}
  births: {columns: [area, year, month, nationality, sex, mother_age, count], differs: *anywhere}
  deaths:
    columns: [area, year, month, nationality, sex, age, birth_year, birth_month, count]
    differs: *anywhere
    rules: {born_after_death: [birth_year, birth_year > year], no_birth_year: *no_birth_year}
  life_tables:
    columns: [area, year, sex, age, qx, mx, ax, lx, person_years]
    differs: *needs_ages
    alternatives: [[qx], [mx], [lx, person_years]]
    derived: [dx, ndx, d(x), px, npx, tx, t(x), ex, e(x), 死亡数, 生存率, 死力, 平均余命]
    additive: false
    rules:
      no_life_table_age: [age, age_from is null]
      survivors_grow: [lx, "lx > lag(lx) over (partition by source_file, area, year, sex order by age_from)"]
      ax_too_long: [ax, "ax > coalesce(lead(age_from) over (partition by source_file, area, year, sex order by age_from), 999)
        - age_from"]
