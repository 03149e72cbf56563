# The account of a file's figures, for idou check
inputs.account: "{count:,} {count:plural:figure|figures}: {parts:all}"
inputs.account.all_read: "{count:,} {count:plural:figure|figures}, all read"
inputs.account.read: "{count:,} read"
inputs.account.totals: "{count:,} in totals"
inputs.account.areas: "{count:,} of subtotals or former areas"
inputs.account.labels: "{count:,} of no count that idou uses"
inputs.account.unplaced: "{count:,} of no known area or nationality"
inputs.account.rules: "{count:,} of groups, areas or dates that others stand for"
inputs.account.columns: "{count:,} in columns that are not read"
inputs.account.rows: "{count:,} in rows that are not read"
inputs.account.margins: "{count:,} in headers and notes"
inputs.account.sheets: "{count:,} on sheets that are not read"
inputs.rows_not_read: >-
  {source:input}: {count:,} {count:plural:row has|rows have} figures but no place in the table, as line {line}
  ({start:quoted}). If they count people, give them labels like those of the other rows.

# A file against its own totals
inputs.parts_differ_from_total: &gap >-
  {source:input}, {source:line} {line}: the total is {total}, but {parts} that were read add up to {summed} ({count:,}
  {count:plural:total differs|totals differ}). Look for a mistyped figure, a missing row, or a label that idou check
  lists as not read.
inputs.ages_far_from_total: *gap
inputs.parts.sex: the sexes
inputs.parts.age: the ages
inputs.parts.area: the areas
inputs.parts.within: the areas of {whole}
inputs.parts.column: the columns

# The state of a file
inputs.wrong_encoding: >-
  is not {expected} text. Save it as UTF-8, or write `encoding: NAME` in data/{side}, with the name that reads
  rightly: {readings:all}.
inputs.reads_as: "{encoding} gives {text:quoted}"
inputs.any_encoding: any that Python knows
inputs.sheet_hidden: >-
  {source:input} is hidden, and is not read. To read it, unhide it. To choose the sheets, write `sheets: [NAME, ...]` in
  data/{side}.
inputs.not_calculated: >-
  {file:input} has {count:,} {count:plural:formula that was|formulas that were} never calculated, and so no value in
  {cells:list}. Open it in Excel or LibreOffice, and save it again.

# Years and kinds
inputs.year_assumed: >-
  {source:input} is read as {year}, which only the sheet's name says. Put the date of the count in its title, or write
  `constants: {{year: ...}}` in data/{side}.
inputs.year_assumed.title: >-
  {source:input} is read as {year}, from the sheet's name, but its title has {titled:list}. Correct one of them.
inputs.year_in_future: >-
  {source:input}, {source:line} {line}: {year} is in the future, so its {table} cannot have been counted. Correct the year.
inputs.year_in_future.population: >-
  {source:input}, {source:line} {line}: {year} is in the future, so it can have no census or other count, but it is read as
  one. Correct the year. If it is a projection, write `table: reference_projections` and `constants: {{name: ...}}`
  in data/{side}.
inputs.stray_year: >-
  {source:input}, {source:line} {line}: {year} stands apart, with {rows:,} {rows:plural:row|rows} where other years have up to
  {most:,}. If the year is mistyped, correct it.
inputs.kind_assumed: >-
  {file:input} does not say what kind of count it is, and is read as a census, but {sign}. Write
  `constants: {{kind: register}}`, `estimate` or `census` in data/{side}.
inputs.no_census.displaces: it overrules the census of {year} in {other:input}
inputs.no_census.yearly: it has both {year} and {next}
inputs.no_census.year: there was no census in {year}
inputs.no_census.day: its title dates it {day:quoted}

# Labels that may be no areas
inputs.total_is_top: "{source:input}: {area:quoted} is the sum of the other areas, and is read as the area above them."
inputs.total_among_areas: >-
  {source:input}: the other areas add up to {area:quoted}, so their people may be counted twice. If it is their total,
  make it their parent in areas.csv, or remove its rows. If not, list the areas in areas.csv.
inputs.ends_differ: >-
  {source:input}: the matrix has {origins:quoted_list} only as an origin, and {destinations:quoted_list} only as a
  destination. Spell each area alike down the side and across the top, or list the areas in areas.csv.
inputs.ends_differ.wholly: >-
  {source:input}: no origin of the matrix is also a destination, so its headers may be no areas:
  {origins:quoted_list} against {destinations:quoted_list}. Give each area one name for both ends, with ages or sexes
  in a column or a header row of their own.
inputs.second_spelling: >-
  {source:input}: {area:quoted} matches no area that has a population, and is read as another area than {other:quoted}.
  If they are one, spell them alike.
inputs.names_misfit: >-
  These codes are read as Japan's prefectures, but the names beside them are others: {areas:quoted_list}. Correct the
  codes, or list your own areas in areas.csv.
inputs.abroad_in_flows: >-
  {source:input}: flows are within the country, so those from or to {label:quoted} are left out. Give moves across the
  border in the table international.
inputs.beside_not_read.bad_cell: >-
  A column of households or of social change in {source:input} is not read, because of {source:line} {line}: {fault}
inputs.beside_not_read.disputed: >-
  The {table} in {files:list} differ for the same area and year, and those are not read. Write the right ones in
  data/{table}.csv, or give one file a higher priority in its side file.
