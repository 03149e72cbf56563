# The sections and their figures, in the order of a 地方人口ビジョン. A figure has a query of its name, and words under
# `area.<name>`. A chart's query gives series, x and value; a table's gives its columns.
# `with_table` prints a chart's numbers under it.
population:
  population: {kind: lines}
  age_groups: {kind: stacked, with_table: true}
  pyramid: {kind: pyramid}
natural:
  births_deaths: {kind: lines, with_table: true}
moves:
  moves: {kind: lines, with_table: true}
  moves_by_age: {kind: columns}
  cohort_migrants: {kind: columns}
  partners: {kind: bars}
  change_path: {kind: path}
generation:
  generation: {kind: lines, digits: 1}
  neighbour_rates: {kind: bars, digits: 1}
future:
  vision: {kind: lines, with_table: true}
  grades: {kind: table}
  scenario_paths: {kind: lines, with_table: true}
  scenarios: {kind: table}
  age_bands: {kind: lines, with_table: true}
comparison:
  neighbours: {kind: table}
  parts: {kind: table}
notes:
  warnings: {kind: table}
  sources: {kind: table}
