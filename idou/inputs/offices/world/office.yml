# How other countries' offices write their tables. Each other file here is a publisher.
# The words of each language are in `words/languages/`.

every_survey:
  priority: -20
  # Elsewhere, "net migration" has the moves across the border too.
  measures: [population, births, deaths, entries, exits]

surveys:
  - {name: any office, named: "", rank: 9}
  # As F90 and M_0, or POPESTIMATE2019, in a table of any source.
  - {name: sexes and ages in headers, named: '\| [mf] ?0 \| ([mf] ?0 \| )?[mf] ?1 \|', rank: 8}
  - {name: SDMX-CSV, named: '\| (dataflow|structure(\[.\])?) \|.*obs value', rank: 7}

# By the role of their axis. The age 130+ stands for an open group that starts where the other ages end.
labels:
  any: {T: total, _T: total, _Z: total, TOT: total, NR: total, PER: total, PS: total, units: total, THS: thousands}
  sex: {M: male, F: female, Men+: male, Women+: female, Total - gender: total, UNK: ignore, Unknown: ignore}
  age:
    {UNK: unknown, _U: unknown, Y_OPEN: 130+, Open-ended age class: 130+, In 1st year: "0", IALT: total,
     Median age: ignore, Average age: ignore}

# Codes of the whole country, and of no area at all, as FRXX and BEZZ are among Eurostat's regions.
whole_country: '0+|total'
nowhere: '^[a-z]{2}(xx|zz)[xz]?$'
# Groups of countries, and second versions of one, which no tree of areas can hold.
aggregates: >-
  (?x) ^(eu|ea|eea)\d+(\ \d{4})?$|^(eu|ea|eea|efta|de\ tot|fx)$|^euro(pean)?\ (union|area|economic|free)
  |germany\ including\ former|france\ \(metropolitan\)|^metropolitan\ france
