# idou init
check.templates_made: |-
  {data} has a template for each input table. All are optional, and you can add files of your own.
  Official downloads can go there as they are.
  To see how the files are read: idou check {directory}
  To build: idou build {directory}

# idou check
check.not_read: "not read: see its problems below"
check.no_rows: no rows
check.read_as: read as {layout}
check.read_with_priority: read as {layout}, priority {priority}
check.rows: "-> {table}: {rows:,} rows"
check.rows_of_years: "-> {table}: {rows:,} rows, {years}"
check.templates: "Templates with no rows yet: {files:all}"
check.warning: warning
check.note: note
check.more_notes: "{kind}: {count:,} more like these ({issue})."
check.problems: "{count} {count:plural:problem|problems} in the input."
check.areas: "Areas: {levels:all}"
check.no_areas: "Areas: none"
check.level: "{count:,} {level:word}"
check.enough_for: The inputs are enough for
check.span: "{level:word} {years}"
check.mind_warnings: "Read the warnings above: some figures may be wrong. To build all the same: idou build {directory}"
check.no_problems: "No problems. To build: idou build {directory}"

check.subject.populations: populations
check.needs.populations: needs population
check.subject.life_tables: life tables
check.needs.life_tables: needs life_tables, or deaths and population by age
check.subject.migration: migration indicators
check.needs.migration: needs moves or flows; population for the rates
check.subject.migration_by_age: migration by age
check.needs.migration_by_age: needs moves or flows by age
check.subject.flows: flows between areas
check.needs.flows: needs flows
check.subject.distances: distances moved
check.needs.distances: needs flows, and distances or coordinates in areas
check.subject.net_migration: net migration and TNMR
check.needs.net_migration: needs two censuses, register counts or estimates by sex and age
check.subject.estimates: population estimates
check.needs.estimates: needs a census, a register or an estimate by sex and age, then births and deaths
check.subject.projections: projections, from
check.needs.projections: needs two censuses, register counts or estimates by sex and age
