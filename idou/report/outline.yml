# The sections and their figures, in the order of a 地方人口ビジョン. outline.py says what each option means.

summary:
  headlines: {kind: tiles}
  population: {kind: lines, inputs: [population, births, deaths, life_tables, reference_projections]}

population:
  history: {kind: lines, numbers: latest, inputs: [population]}
  age_groups: {kind: stacked, numbers: spread, inputs: [population]}
  ageing: {kind: lines, digits: 1, inputs: [population]}
  pyramid: {kind: pyramid, choice: against, inputs: [population]}

natural:
  births_deaths: {kind: lines, numbers: latest, inputs: [births, deaths]}
  fertility: {kind: lines, digits: 2, numbers: latest, inputs: [births, population]}

moves:
  moves: {kind: lines, is_with_others: true, numbers: latest, inputs: [moves, flows]}
  abroad: {kind: lines, numbers: latest, inputs: [international]}
  change: {kind: columns, numbers: latest, inputs: [births, deaths, social_change, moves]}
  change_path: {kind: path, inputs: [births, deaths, social_change, moves]}
  moves_by_age: {kind: columns, is_with_others: true, choice: year, inputs: [moves, flows]}
  move_rates: {kind: lines, digits: 2, choice: year, is_explored: true, inputs: [moves, flows, population]}
  age_model: {kind: lines, digits: 2, choice: year, is_explored: true, inputs: [moves, flows, population]}
  partners: {kind: bars, is_with_others: true, choice: year, inputs: [flows]}
  young_partners: {kind: bars, choice: year, inputs: [flows]}
  cohort_migrants: {kind: columns, choice: period, inputs: [population]}
  period_migrants: {kind: columns, inputs: [population]}

future:
  scenario_paths: {kind: lines, numbers: spread, inputs: [population]}
  outlook:
    kind: table
    inputs: [population]
    columns:
      scenario: null
      year: null
      population: 0
      lower_80: 0
      upper_80: 0
      under_15: 0
      aged_15_64: 0
      aged_65_up: 0
      share_65_up: 1
  assumptions: {kind: table, columns: {scenario: null, years: null, assumptions: null}}
  vision: {kind: lines, numbers: spread, inputs: [population, births, deaths, life_tables, reference_projections]}
  grades: {kind: table, columns: {item: null, result: null, explanation: null}}
  methods: {kind: lines, is_explored: true, inputs: [population]}
  accuracy: {kind: lines, of: level, digits: 2, numbers: spread, is_explored: true, inputs: [population]}

plans:
  goals:
    kind: table
    choice: goal
    shows_every_choice: true
    columns: {combination: null, total_fertility_rate: 2, added_migrants: 1, added_households: 1}
  estates: {kind: table, columns: {scenario: null, name: null, year: null, dwellings: 0, occupants: 0}}
  age_bands: {kind: lines, choice: band, shows_every_choice: true, numbers: spread, inputs: [population]}
  households: {kind: lines, numbers: spread, inputs: [households, headship_rates, population]}

generation:
  generation_rate: {kind: tiles}
  generation: {kind: lines, choice: period, inputs: [population]}
  net_rates: {kind: lines, digits: 1, choice: period, is_explored: true, inputs: [population]}
  generation_history: {kind: lines, digits: 1, inputs: [population]}
  ranking: {kind: ranking, of: family, digits: 1, choice: period, inputs: [population]}
  map: {kind: map, of: family, query: ranking, digits: 1, choice: period, inputs: [population]}
  level_map: {kind: map, of: level, query: ranking, digits: 1, choice: period, is_explored: true, inputs: [population]}
  turns: {kind: scatter, of: peers, digits: 1, choice: period, is_explored: true, inputs: [population]}
  sex_ratio: {kind: scatter, of: peers, digits: 1, choice: period, is_explored: true, inputs: [population]}

neighbours:
  neighbours_change: &change
    kind: table
    of: neighbours
    query: group_change
    inputs: [population]
    columns: {name: null, earlier_count: 0, count: 0, count_change: 1, counted_65_up: 1}
  neighbours_projection: &projection
    kind: table
    of: neighbours
    query: group_projection
    inputs: [population, births, deaths, life_tables, reference_projections]
    columns: {name: null, base_population: 0, projected: 0, growth_rate: 1, projected_65_up: 1, reference_population: 0}

parts:
  parts_change: {<<: *change, of: parts}
  parts_births:
    kind: table
    of: parts
    inputs: [births, deaths]
    columns: {name: null, births: 0, deaths: 0, natural_change: 0, total_fertility_rate: 2}
  parts_moves:
    kind: table
    of: parts
    inputs: [moves, flows, social_change]
    columns: {name: null, in_migrants: 0, out_migrants: 0, net_migrants: 0, social_change: 0, tnmr: 1}
  parts_ranking: {kind: ranking, of: parts, query: ranking, digits: 1, choice: period, inputs: [population]}
  parts_grades:
    kind: table
    of: parts
    inputs: [population, births, deaths, life_tables, reference_projections]
    columns:
      name: null
      natural_influence: 1
      natural_grade: 0
      social_influence: 1
      social_grade: 0
      decline_stage: 0
      women_20_39_change: 1
      women_class: null
  parts_projection: {<<: *projection, of: parts, choice: projected}
  parts_map: {kind: map, of: parts, digits: 1, choice: projected, inputs: [population]}

country:
  cmi: {kind: lines, of: moves, digits: 2, is_explored: true, inputs: [moves, flows, population]}
  mei: {kind: lines, of: moves, digits: 1, is_explored: true, inputs: [moves, flows]}
  anmr: {kind: lines, of: moves, digits: 3, is_explored: true, inputs: [moves, flows, population]}
  impact_path: {kind: path, of: moves, digits: 2, is_explored: true, inputs: [moves, flows, population]}
  age_profile: {kind: lines, of: moves, digits: 2, choice: year, is_explored: true, inputs: [moves, flows, population]}
  cmi_by_scale: {kind: lines, of: moves, digits: 2, choice: year, is_explored: true, inputs: [flows, population]}
  mei_by_scale: {kind: lines, of: moves, digits: 2, choice: year, is_explored: true, inputs: [flows]}
  distances: {kind: columns, digits: 1, choice: year, is_explored: true, inputs: [flows, distances]}
  ties: {kind: heat, of: peers, digits: 2, choice: year, is_explored: true, inputs: [flows, population]}
  within_between: {kind: scatter, of: peers, digits: 2, choice: year, is_explored: true, inputs: [flows, population]}

notes:
  warnings: {kind: table, columns: {about: null, years: null, warning: null}}
  missing: {kind: table, columns: {item: null, needs: null}}
  definitions: {kind: table, of: all, is_explored: true, columns: {indicator: null, formula: null, source: null}}
  settings: {kind: table, of: all, columns: {setting: null, value: null}}
  sources: {kind: table, of: all, columns: {file: null, content: null, years: null, sha256: null}}
