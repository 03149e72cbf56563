# Danish. `en.yml` explains the keys.
words:
  - {measure: population, words: [folketal, indbyggere]}
  - {measure: births, words: [fødte, levendefødte]}
  - {measure: deaths, words: [døde]}
  - {sex: male, words: [mænd, drenge]}
  - {sex: female, words: [kvinder, piger]}
  - {unit: "1000", words: [tusinde]}
  - {words: [alder i alt]}
totals: [i alt]
ages: {or_more: [og derover]}
months: [januar, februar, marts, april, maj, juni, juli, august, september, oktober, november, december]
axes:
  value: [^indhold$]
  origin: [fraflytning]
  destination: [tilflytning]
  others: [årsag|herkomst]
  age: [^alder]
  sex: [^køn]
  area: ['^(område|kommune) ?(kode|navn)?(:.*)?$']
patterns:
  whole_country: [hele landet]
  partial_titles: [fremskriv|husstand]
  moving: [flytn]
