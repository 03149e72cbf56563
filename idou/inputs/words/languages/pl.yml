# Polish. `en.yml` explains the keys.
words:
  - {measure: population, words: [ludność]}
  - {measure: births, words: [urodzenia, urodzenia żywe]}
  - {measure: deaths, words: [zgony]}
  - {sex: male, words: [mężczyźni]}
  - {sex: female, words: [kobiety]}
  - {unit: "1000", words: [w tys., tys. osób]}
  - {words: [osoba, osoby]}
totals: [ogółem, razem]
ages: {years: [lata, lat], or_more: [i więcej]}
axes:
  age: [^wiek]
  sex: [^płeć]
  time: [^rok$]
  area: ['^(kod|nazwa|województwo|powiat|gmina)$']
patterns:
  whole_country: [polska]
  title_ends: [' według | wg ']
  life_tables: [trwania życia]
