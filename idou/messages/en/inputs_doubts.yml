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
  data/{source}: {count:,} {count:plural:row has|rows have} figures but no place in the table, as line {line}
  ({start:quoted}). If they count people, give them labels like those of the other rows.

# A file against its own totals
inputs.parts_differ_from_total: &gap >-
  data/{source}, line {line}: the total is {total}, but {parts} that were read add up to {summed} ({count:,}
  {count:plural:total differs|totals differ}). Look for a mistyped figure, a missing row, or a label that idou check
  lists as not read.
inputs.ages_far_from_total: *gap
inputs.parts.sex: the sexes
inputs.parts.age: the ages
inputs.parts.area: the areas
inputs.parts.within: the areas of {whole}
inputs.parts.column: the columns
