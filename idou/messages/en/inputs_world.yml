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
inputs.not_json_stat: is not valid JSON-stat. Download it again.
inputs.cells_missing: has {found:,} values where its variables make {stated:,}. Download it again.

# Other countries' tables
inputs.subject_in_doubt: >-
  may not be a count of everyone: its title has {words:quoted}. If it is, write `table: population` (or births, deaths,
  flows) in data/{side}.
inputs.unknown_labels: >-
  {name:quoted} has labels that idou cannot place: {labels:quoted_list}. Under `labels` in data/{side}, write what each
  stands for, or `ignore`.
inputs.parts_added: >-
  {source:input}: added up over {name:quoted}: {labels:quoted_list}. If these are not everyone, download the table with
  its total. If they are, write `columns: {{{name:quoted}: sum}}` in data/{side}.
inputs.columns_ignored.unknown: >-
  {source:input}: these headers are not understood, so not read: {columns:quoted_list}. Under `columns` in data/{side},
  write what each stands for, or `ignore`.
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

# Layouts and publishers, as `idou check` names them
word.download: download
word.any office: any office
word.sexes and ages in headers: sexes and ages in headers
inputs.not_px.cut: >-
  is not a whole PX file: its DATA has no closing semicolon, so its last value may be cut. Download it again.
inputs.not_px.keys: "has a row of DATA that does not fit its KEYS, at {keys:quoted_list}. Download it again."
inputs.empty_collection: "is a JSON-stat collection that only links to its datasets. Download each dataset itself."
inputs.web_page: "is HTML or XML with no table that idou can read. Open it in Excel, and save it as xlsx or CSV."
inputs.web_page_form: "web page with a table"
inputs.archive_in_archive: >-
  {file:input} holds other archives, which are not opened: {files:quoted_list}. Unpack them into data/, or choose the
  others with `files: [NAME, ...]` in data/{side}.
word.IPSS national projection, all variants: "IPSS national projection, all variants"
word.life tables of Japan: "life tables of Japan"
inputs.japan_not_assumed: >-
  The codes {areas:list} may be Japan's prefectures, but nothing else shows that, so they are read as areas of your
  own. If they are Japan's, write `country: JP` in idou.yml; if not, `country: none`.
inputs.same_people: >-
  {first:quoted_list} in {file:input} and {second:quoted_list} in {other:input} add up to the same in {year}, so they
  may hold the same people on two sets of boundaries, and sums over areas would count them twice. If they do, say
  which became which in area_changes. If not, list the areas in areas.csv.
inputs.subtotals_left_out.divided: >-
  {source:input}: {areas:quoted_list} divide {parent} more coarsely than its other parts do, and are left out so that
  nobody is counted twice.
inputs.not_restated.redrawn: >-
  The wards of {city} were drawn anew, and the former ones ({areas:list}) are left out. The city's counts go on across
  the change. To restate them on the new wards, give their shares in area_changes.
inputs.draft.heading: >-
  To answer its questions at the terminal, run idou check --ask. Or put the lines below in data/{side}, check each,
  and replace every ? that you need.
inputs.draft.choices: "{question} Such as: {choices}"
inputs.draft.choices.header: >-
  {question} Such as: {choices}. Where several columns add up to one figure, end each with the word part.
inputs.subtotals_left_out.twice: >-
  {areas:quoted_list} hold the same people as finer areas do, and are left out so that nobody is counted twice. To
  keep them instead, list the areas with their parents in areas.csv.
