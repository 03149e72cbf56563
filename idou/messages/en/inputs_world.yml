# Archives
inputs.nothing_in_archive: >-
  holds no kind of file that idou reads: it has {files:quoted_list}. Unpack it and save the table as CSV, or move it
  out of data/.
inputs.not_in_archive: "{file:input} holds no file {absent:quoted_list}. Name some of: {files:quoted_list}."
inputs.damaged_archive: cannot be unpacked ({cause}). Download it again, or unpack it yourself.
inputs.unusual_compression: is packed by a method other than deflate. Unpack it yourself.
inputs.too_large.archive: unpacks to more than the limit of {limit:,.0f} MB. Unpack it, and split it into smaller files.

# The side file's query
inputs.query_not_select: the query must be one `select`. It may begin with `with`, and reads from the table `cells`.
inputs.query_failed: "the query failed ({cause}). It can read only the table `cells`, which has {columns:quoted_list}."

# Dates and blanks
inputs.quarters_of_events: >-
  counts events by quarter ({labels:quoted_list}), and idou takes months or years. Download it by year, or add the
  quarters up with a `query` in a side file.
inputs.dates_are_years: "Read as whole years, not as months: {labels:quoted_list}"
inputs.one_month: >-
  {source:input}: the events of {labels:quoted_list} are read as those of one month. If the counts are a whole year's, write the year alone.
inputs.blank_keys: >-
  {source:input}: {column} is blank on line {line} and given above it. A blank is read as the total, not as "the same as
  above". Fill in the blanks, with `total` where that is meant.

# PX and JSON-stat
inputs.not_px: "is not a whole PX file: it lacks {keywords:list}. Download it again."
inputs.sparse_px: is a PX file that lists its rows by KEYS, which idou does not read. Download it as CSV or JSON-stat.
inputs.not_json_stat: is not valid JSON-stat. Download it again.
inputs.cells_missing: has {found:,} values where its variables make {stated:,}. Download it again.

# Other countries' tables
inputs.no_subject: >-
  does not say what it counts in words that idou knows. If it is everyone, or all births or deaths, write
  `table: population` (or births, deaths, flows) in data/{side}.
inputs.subject_in_doubt: >-
  may not be a count of everyone: its title has {words:quoted}. If it is, write `table: population` (or births, deaths,
  flows) in data/{side}.
inputs.no_areas: "has no column that idou knows for the area. Write `columns: {{HEADER: area}}` or `constants: {{area: ...}}` in data/{side}."
inputs.areas_twice: has two variables of areas. In a side file, write `columns` to say which is the origin and which the destination.
inputs.unknown_labels: >-
  {name:quoted} has labels that idou cannot place: {labels:quoted_list}. Under `labels` in data/{side}, write what each
  stands for, or `ignore`.
inputs.no_total: >-
  {name:quoted} has no total, only {labels:quoted_list}, so the table may count a part of the people. Download it with
  the total. If these add up to everyone, write `columns: {{{name:quoted}: sum}}` in data/{side}.
inputs.parts_added: >-
  {source:input}: added up over {name:quoted}: {labels:quoted_list}. If these are not everyone, download the table with
  its total. If they are, write `columns: {{{name:quoted}: sum}}` in data/{side}.
inputs.columns_ignored.unknown: >-
  {source:input}: these headers are not understood, so not read: {columns:quoted_list}. Under `columns` in data/{side},
  write what each stands for, or `ignore`.
inputs.areas_assumed: >-
  {source:input}: {labels:quoted_list} are taken for areas. If they are, write `columns: {{HEADER: area}}` in data/{side}.
inputs.misprint_assumed: "{source:input}: the destination {wrong:quoted} is read as {right:quoted}, which has its place among the origins."
inputs.estimate_assumed: >-
  {source:input} does not say whether it is a census, an estimate or a register, and is read as an estimate. Write
  `constants: {{kind: estimate}}` (or census, register) in data/{side}.
inputs.last_age_open: "{source:input}: the last age has far more people than the one before it, and is read as {age}."
inputs.reference_month: >-
  {source:input} counts people in month {month}. For estimates and rates, set `census_month: {month}` in idou.yml.
inputs.events_to_reference_date: >-
  {source:input} counts a year's events over the twelve months before its population. Set `event_year: to_reference_date`
  in idou.yml.
inputs.month_chosen: "Month {month} stands for each year. For another, write `month: ...` in data/{side}."
inputs.areas_nested: "Areas that contain others, and are not added to them: {areas:quoted_list}"

# The draft of a side file
inputs.draft.heading: "To describe it, save the lines below as data/{side}. Check each, and replace every ? that you need."
inputs.draft.table: "one of {tables:all}"
inputs.draft.column: "a column, sum or ignore; it has {labels:quoted_list}"
inputs.draft.kind: census, estimate or register

# Layouts and publishers, as `idou check` names them
word.download: download
word.any office: any office
word.sexes and ages in headers: sexes and ages in headers
