# Archives
inputs.nothing_in_archive: >-
  holds no kind of file that idou reads: it has {files:quoted_list}. Unpack it and save the table as CSV, or move it
  out of data/.
inputs.not_in_archive: "data/{file} holds no file {absent:quoted_list}. Name some of: {files:quoted_list}."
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
  data/{source}: the events of {labels:quoted_list} are read as those of one month. If the counts are a whole year's, write the year alone.
inputs.blank_keys: >-
  data/{source}: {column} is blank on line {line} and given above it. A blank is read as the total, not as "the same as
  above". Fill in the blanks, with `total` where that is meant.
