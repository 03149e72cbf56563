# Registers, and a town's own files
inputs.counted_on: >-
  {source:input}: counted on day {day} of month {month}, and filed under that year. Its gap to a count of another day
  is not a whole number of years.
inputs.fiscal_year: >-
  {source:input} has events by fiscal year. They are filed under the year in which it starts, where other figures are of
  calendar years. For those, add the events by month or by calendar year.
inputs.moves_include_abroad: >-
  {source:input} does not tell moves within the country from those across its border, so both are read as moves within
  it. For internal moves alone, add the Report on Internal Migration.
inputs.citizens_only: "{source:input}: up to {until} these statistics had no foreigners, so they are read as citizens."
inputs.register_assumed: >-
  {source:input} does not say how its people were counted, and is read as the resident register. To confirm that, write
  `constants: {{kind: register}}` in data/{side}; for a census, `kind: census`.
inputs.district_of_no_town: >-
  is a district, but nothing says of which municipality. Write `within: CODE` in data/{side}, with the municipality's code.
inputs.district_of_unknown_town: >-
  is a district of {town:quoted}, which is not the name of one known area. Write `within: CODE` in data/{side}, with the
  municipality's code.
inputs.districts_placed: "{source:input} names no municipality, so its districts are placed in {town}, as other files are of it."
