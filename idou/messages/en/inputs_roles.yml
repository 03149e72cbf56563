inputs.axis_is: "{name:quoted} as the {role:word}"
inputs.no_table: >-
  has no figures under a header, and its name and columns fit no input table. Start the file's name with one of:
  {tables:all}.
inputs.no_subject: >-
  does not say what it counts in words that idou knows. It understood {understood:all}. If it is everyone, or all
  births or deaths, write `table: population` (or births, deaths, flows) in data/{side}.
inputs.unknown_axis: >-
  {name:quoted} has no total and is not understood: it has {labels:quoted_list}. idou understood {understood:all}. In
  data/{side}, write `columns: {{{name:quoted}: area}}` (or year, sex, age), `sum` if these add up to everyone, or
  `ignore` if they only describe the rows.
inputs.unknown_axis.headers: >-
  none of the headers over its figures is understood: {labels:quoted_list}. idou understood {understood:all}. Under
  `columns` in data/{side}, write what each stands for, such as `count`, `male 0-4` or `ignore`.
inputs.mixed_units: >-
  has the units {units:quoted_list}, which are not one known unit of people. If its figures are people, write what
  each stands for in data/{side}, as `unit: 1` or `unit: 1000`. Otherwise keep only the counts of people.
inputs.two_counts: >-
  may be two counts, as other thousands in this file have no space. Give each its own cell. If it is one number, write
  `decimal: point` in data/{side}.
inputs.ages_as_groups: >-
  {source:input}: the ages {labels:list} have none between them, and are read as the groups {ages:list}.
inputs.last_age_open.oldest: "{source:input}: the ages end among the centenarians, so the last is read as {age}."
inputs.total_among_areas.unfound: >-
  {source:input}: its areas add up to {summed:,.0f}, where its total is {total:,.0f}, so some may contain others. Give
  each its parent in areas.csv, or set those that repeat others to `ignore` under `labels` in its side file.
inputs.sheet_ignored.why: >-
  {source:input} is not read: {fault} To choose the sheets, write `sheets: [NAME, ...]` there.
inputs.columns_ignored.beside: >-
  {source:input}: {count:,} figures beside the table repeat its labels or have none, and are not read. If they count
  other people, move them to a sheet of their own.
inputs.markers_read.hidden: >-
  {source:input} hides small counts as {markers:quoted_list}, so the sums and rates that need them are null. To let
  each stand for a number, write `suppressed: 2`, say, in data/{side}.
inputs.absent_cells: >-
  {source:input} has no row for {count:,} {count:plural:cell|cells} that other areas or years have, such as {area} in
  {year} at age {age}. They are not known. If the file leaves out its zeros, write `absent: zero` in data/{side}.
inputs.absent_is_zero: "{count:,} cells with no row are zero"
inputs.direction_assumed: >-
  {source:input}: the matrix is read with origins down the side. Write origin or destination in its corner, or
  `columns: {{{name:quoted}: origin}}` in data/{side}.
inputs.areas_assumed: >-
  {source:input}: {labels:quoted_list} are taken for areas. If they are, write `columns: {{{name:quoted}: area}}` in
  data/{side}.
inputs.not_year_end: >-
  counts foreign residents in month {month}, and idou takes those at the year's end. Add the table of a December.
inputs.total_by_sum: >-
  {source:input}: {label:quoted} is the sum of the other labels of {name:quoted}, and is read as everyone. If it is,
  write `labels: {{{name:quoted}: {{{label:quoted}: total}}}}` in data/{side}. If it is only a part, download the
  table with its total.
inputs.conflict.within: >-
  {column} {here} differs from {there} in {file:line} {line}, which has the same area, year, sex and age. Something
  that tells such rows apart is not read: see what idou check understood, and say under `columns` in a side file what
  each header is.
word.area: "area"
word.year: "year"
word.month: "month"
word.sex: "sex"
word.age: "age"
word.origin: "origin"
word.destination: "destination"
inputs.no_subject.several: >-
  its columns fit several tables. Start the file's name with one of: {tables:all}. Or write `table: NAME` in
  data/{side}.
inputs.no_subject.nothing: >-
  its name and columns fit no input table, and none of its axes is understood. If it counts everyone, or all births or
  deaths, write `table: population` (or births, deaths, flows) in data/{side}.
inputs.unknown_axis.repeats: >-
  repeats the key of line {line} but for {name:quoted}, which has no total and is not understood: it has
  {labels:quoted_list}. In data/{side}, write `columns: {{{name:quoted}: sum}}` if these add up to everyone, or name
  the input column that it is.
inputs.absent_cells.parts: >-
  {source:input} has no row for some of the parts of {count:,} {count:plural:sum|sums}, which are not known. If the
  file leaves out its zeros, write `absent: zero` in data/{side}.
inputs.columns_ignored.part: >-
  {source:input} has only the moves within, or only those beyond, a prefecture or a city, so its areas' moves are not
  known. Add the other columns. If these are all, name each under `columns` in data/{side}, as `in migrants`.
inputs.columns_ignored.unsaid: >-
  {source:input}: some labels do not say what they count, where others do, and their figures are not read. Say what
  each stands for under `columns` or `labels` in data/{side}.
inputs.areas_assumed.sheets: >-
  {source:input}: its sheets have the same table, and their names are taken for areas: {labels:quoted_list}. If they
  are not, choose one with `sheets: [NAME]` in data/{side}.
