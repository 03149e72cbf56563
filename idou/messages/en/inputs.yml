# A problem follows its file and line. Its first sentence says what is wrong, and the rest what to do.
inputs.in_file: "{file:input}"
inputs.at_line: "{file:input}, {file:line} {line}"
inputs.frame: table {table}
inputs.on_lines: " (on {count:,} lines)"
inputs.nothing_published: "{count} {count:plural:problem|problems} in the input. Nothing was published."
inputs.more_alike: "{file:input}: {count:,} more like these."

# Files and formats
inputs.cannot_open: cannot be opened ({cause}). Make it readable, or move it away.
inputs.unlisted_folder: cannot be opened (its files cannot be listed). Make it readable, or move it away.
inputs.irregular_file: cannot be opened (not a regular file). Move it away.
inputs.too_large: is {size:,.0f} MB, and the limit is {limit:,.0f} MB. Split it into smaller files.
inputs.too_large.unpacked: unpacks to {size:,.0f} MB, and the limit is {limit:,.0f} MB. Split it into smaller files.
inputs.too_large.text: has text that unpacks to {size:,.0f} MB, and the limit is {limit:,.0f} MB. Split it into smaller files.
inputs.too_many_columns: has {count:,} columns, and the limit is {limit:,}. Split it into smaller files.
inputs.too_many_cells: has {count:,} cells, and the limit is {limit:,}. Split it into smaller files.
inputs.stray_cells: spans {count:,} cells, and the limit is {limit:,}. Delete stray cells far from the table, or save it as CSV.
inputs.unknown_format: is not a kind of file that idou reads. Save it as CSV, TSV, xlsx, xls, Parquet, DuckDB or PX, or move it out of data/.
inputs.zero_bytes: "is not text: it has zero bytes. Download or save it again."
inputs.not_csv: is not valid CSV ({cause}). Check its quotes.
inputs.usual_encodings: UTF-8, UTF-16, cp932 or EUC-JP
inputs.archive: is an archive, but no xlsx workbook. Unpack it, or save it as xlsx.
inputs.damaged_workbook: is a damaged or unfinished workbook. Download or save it again.
inputs.unreadable_workbook: cannot be read as a workbook ({cause}). Open it in Excel, remove any password, and save it again.
inputs.not_parquet: is not a flat Parquet file ({cause}). Write it again.
inputs.not_a_database: is not a DuckDB file. Write it again, or move it out of data/.
inputs.damaged_database: cannot be opened as a DuckDB file ({cause}). Close the program that writes it, or write it again.
inputs.empty_database: has no table or view. Fill it, or move it out of data/.
inputs.unreadable_view: >-
  {name:quoted} cannot be read ({cause}). A view may read only this file's own tables. Store its rows as a table, or
  choose the others with `sheets: [NAME, ...]` in data/{side}.
inputs.frame_of_no_table: "idou has no such input table. Name one of: {tables:all}."
inputs.not_a_frame: this {kind} is not a flat table ({cause}). Give a pandas, Polars or Arrow table of plain columns.
inputs.frames_have_no_side_file: "A data frame has no side file: make such a change in the frame itself."
inputs.being_saved: changed while it was being read. Try again once it is saved.
inputs.not_json: "is not valid JSON. Download it again, or fetch it with: idou fetch ID"
inputs.not_estat_json: >-
  is not a table from e-Stat's API with its labels. Save the answer of getStatsData with metaGetFlg=Y, or move the
  file out of data/.
inputs.empty_answer: "is an answer from e-Stat with no values ({said}). Download it again, or fetch it with: idou fetch ID"
inputs.values_missing: >-
  has {found:,} values where its heading says {stated:,}. Download it again, or fetch it with: idou fetch ID

# Side files
inputs.a_side_file: a side file
inputs.side_file_alone: is the side file of no table. Name it after its table, as moves.csv.yml for moves.csv, and keep one for each.
inputs.not_an_encoding: is not an encoding. Write one like cp932 or cp1252.
inputs.no_such_sheet: "{file:input} has no sheet {absent:quoted_list}. Name some of: {sheets:quoted_all}."
inputs.no_such_line: header_line {line} is not a filled line near the top of {source:input}. Give the line that names the columns.
inputs.no_such_column: "{table} has no column {column:quoted}. Write one of: {columns:all}."
inputs.no_such_header: "{source:input} has no header {name:quoted}. Write one of: {header:quoted_list}."
inputs.constant_is_column: the constant {column} is also a column of {source:input}. Remove one of them.
inputs.side_key_unused: "{keys:quoted_list} cannot apply to {source:input}, which is read as {layout}. Remove that from the side file."

# Headers
inputs.empty_sheet: is empty. Give it a header row, or remove it.
inputs.missing_column: "{table} needs the column {column}. The header has {header:quoted_list}. {remedy}"
inputs.either: "{first}, or {second}"
inputs.both: "{first} with {second}"
inputs.give_constant: "Add the column, or write `constants: {{{column}: ...}}` in data/{side}."
inputs.give_values: "Add the column, or write `values: COLUMN` in data/{side} to say what the cells are."
inputs.give_header: "Add the column, or write `columns: {{HEADER: {column}}}` in data/{side}."
inputs.repeated_column: the column {column:quoted} occurs more than once. Keep one of them.
inputs.misspelt_column: "{table} has no column {column:quoted}. Rename it to {meant}, or remove it."
inputs.bad_header: the header {header:quoted} {fault}
inputs.ragged: >-
  has {cells} cells where the header has {width}. Give every row a cell for each column, and put quotes around cells
  that contain a comma. If it is a download, download it again.

# Official tables
inputs.unknown_survey: >-
  is from {heading:quoted}, which idou does not know. Copy the counts that you need into a sheet of your own, or move
  the file out of data/.
inputs.partial_title: >-
  may count only a part of the people: its title has {words:quoted}. Copy the counts that you need into a sheet of your
  own, or move the file out of data/.
inputs.no_counts: >-
  is a table of the {survey:word} with no count that idou uses{found}. Copy the counts that you need into a sheet of your
  own, or move the file out of data/.
inputs.it_has: " (it has {labels:quoted_list})"
inputs.only_blanks: >-
  has only blanks, markers or subtotals where idou looks for counts. Copy the counts that you need into a sheet of your
  own, or move the file out of data/.
inputs.no_year: >-
  does not say which year it is for. Download it with its time axis, or write `constants: {{year: ...}}` in data/{side}.
inputs.no_kind: >-
  does not say whether it is a census, an estimate or the register. Download it with its heading, or write
  `constants: {{kind: census}}` in data/{side}.
inputs.no_edition: "has the years of no edition of the {survey:word}. To name it, write `constants: {{name: ...}}` in data/{side}."
inputs.parts_exceed: has {excess} fewer moves than the areas listed within this one. Download the table again.

# Cells. A fault goes on from the column and its cell.
inputs.bad_cell: "{column} {cell:quoted} {fault}"
inputs.broken_rule: "{column} {value} {fault}"
inputs.the_value: the value
inputs.empty_cell: is empty. Fill it in.
inputs.not_a_number: is not a number. Write digits only, or leave the cell empty if it is not known.
inputs.negative: is negative. Correct it, or leave the cell empty if it is not known.
inputs.out_of_range: is out of range. Write a number from {lowest:g} to {highest:g}.
inputs.not_whole: is not valid. Write a whole number from {lowest} to {highest}.
inputs.not_a_year: is not a year. Write it like 2020 or 令和2年.
inputs.not_an_age: is not an age. Write it like 37, 20-24, 85+, unknown or total.
inputs.age_as_date: is an age group that Excel turned into a date. Format the cells as text, and type the ages again (5-9).
inputs.doubtful_mark: "may be {whole} or a fraction. To say which, write `decimal: comma` in data/{side}, or `decimal: point`."
inputs.point_among_commas: has a point, where other cells have a decimal comma. Write all numbers alike.
inputs.unknown_area: is not a known area. Correct it, or add the area to the areas file.
inputs.ambiguous_area: >-
  is the name of {count} areas: {areas:list}. Use its code, add a prefecture column, or write `within: AREA` in
  data/{side}.
inputs.area_in: "{area} in {parent}"

# All files together
inputs.conflict: >-
  {column} {here} differs from {there} in {file:input}, {file:line} {line}, for the same key. Remove or correct one of them,
  or give one file priority: write `priority: 1` in <file>.yml.
inputs.repeated_key: >-
  repeats the key of line {line}. A column that is not read may tell them apart: add such rows up, or remove the column.
inputs.overlap: >-
  {column} {age:quoted} overlaps {other:quoted} in {file:input}, {file:line} {line}, and is not the sum of finer groups. Keep
  one set of age groups, or give one file priority.
inputs.flow_overlap: >-
  age {age:quoted} overlaps {other:quoted} in {file:input}, {file:line} {line}. Use one set of age groups for the flows of a
  year and level.
inputs.unknown_parent: parent {parent:quoted} is not an area. Add a row for it, or correct the code.
inputs.parent_cycle: "area {area:quoted} is its own ancestor, a cycle of parents: {chain}. Correct one of these parents."
inputs.level_repeated: >-
  area {area:quoted} has the level {level:quoted} of its ancestor {ancestor:quoted}. Give each tier its own level name.
inputs.shares: >-
  the shares of old_area {area:quoted} in {year} add up to {total:g}. Give shares that add up to 1. If the area goes
  on, add a row from it to itself.
inputs.change_cycle: old_area {area:quoted} changes into itself by way of others. Correct one of these changes.
inputs.counted_too_late: >-
  area {area:quoted} has a count for {year}, but ended in {end}. Its successor has these people too. Remove the row,
  or correct the year in area_changes.
inputs.restated_already: >-
  area {area:quoted} in {year} is the sum of the areas that later became it, and they have rows too. Remove its rows
  or theirs, or they are counted twice.

# Warnings and notes. The code's second part is their issue in data_issues.
inputs.columns_ignored: >-
  {source:input}: not columns of {tables:all}, so not read: {columns:quoted_list}. If one matters, rename it. If not,
  write `columns: {{HEADER: ignore}}` in data/{side}.
inputs.sheet_ignored: >-
  {source:input} fits no input table, and is not read. To choose the sheets, write `sheets: [NAME, ...]` in data/{side}.
inputs.side_key_repeated: "{file:input}, {file:line} {line}: {fault} The last one applies."
inputs.nationality_assumed: >-
  {source:input} names no nationality, so it is read as citizens up to {until} and as everyone after. Otherwise write
  `constants: {{nationality: citizen}}` in data/{side}.
inputs.part_of_a_table: >-
  {source:input} has {count:,} of its table's {whole:,} values, from number {first:,}. Put all the other pages in data/
  too, or fetch it whole with: idou fetch ID
inputs.assumed_restated: >-
  {table}: {areas:quoted_list} have counts from before a merger, and the areas that joined them have none. The counts
  are taken to include theirs. If they do not, add the former areas' counts.
inputs.not_restated: >-
  {table}: some counts are not restated, as not all the areas that became this one have them. Add the missing areas'
  counts.
inputs.not_restated.rates: >-
  {table} cannot be summed, so former areas are left out: {areas:quoted_list}. Give it for today's areas.
inputs.restated: "{table}: restated on today's boundaries from {areas:all}."
inputs.restated.flows: "flows: the moves between the areas that became this one now lie within it, and are no migration."
inputs.overruled: >-
  {table}: {winner:input} has priority over {loser:input}, whose {column} differs in {rows:,} rows, by at most {gap}
  (line {line}).
inputs.overruled.ages: "{table}: {rows:,} rows of {loser:input} give way to other age groups in {winner:input}."
inputs.markers_read: "{source:input}: read as not known: {markers:quoted_list}."
inputs.markers_read.dash: >-
  {source:input}: read as not known: {markers:quoted_list}. If a dash means zero, write `dash: zero` in data/{side}.
inputs.citizens_as_total: "{source:input}: births and deaths are of Japanese citizens, and are read as the total."
inputs.ages_not_comparable: "{source:input}: the {year} census counted ages from 1 at birth, so only its totals are read."
inputs.japan_assumed: With no areas file, codes 01 to 47 are read as Japan's prefectures.
inputs.areas_without_names: "No file names these municipalities, so only their codes vouch for them: {areas:quoted_list}."
inputs.subtotals_left_out: "{source:input}: left out, as sums of municipalities: {areas:quoted_list}."

# How a file was read, for idou check
inputs.text_form: "{encoding} text with {delimiter}"
inputs.tabs: tabs
inputs.semicolons: semicolons
inputs.bars: bars
inputs.commas: commas
inputs.workbook_form: Excel workbook
inputs.parquet_form: Parquet
inputs.database_form: DuckDB database
inputs.described_by: described by {file}
inputs.title: "title: {title:quoted}"
inputs.from_title: "{column} is {value:word}, from the title or the name"
inputs.reference_projection: the reference projection {name}
inputs.dash_is_zero: a dash is zero
inputs.dash_is_no_value: a dash is no value
inputs.footnotes_left_out: "left out, as footnotes: {count:,} rows"
inputs.labels_left_out: "not read, as no count that idou uses: {labels:quoted_list}"
inputs.areas_left_out: "not read, as subtotals or former areas: {labels:quoted_list}"
