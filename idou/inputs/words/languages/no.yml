# Norwegian. `en.yml` explains the keys, and the Danish and Swedish files have the words that it shares.
words:
  - {measure: population, words: [folkemengde, innbyggere]}
  - {sex: male, words: [menn, gutter]}
  - {sex: female, words: [kvinner, jenter]}
  - {words: [antall, begge kjønn]}
ages: {or_more: [eller eldre, og eldre, og over, eller over]}
months: [januar, februar, mars, april, mai, juni, juli, august, september, oktober, november, desember]
axes:
  summed: [sivilstand]
  sex: [^kjønn]
  area: ['^(fylke|bydel|grunnkrets) ?(kode|navn)?(:.*)?$']
patterns:
  title_ends: [' etter ']
  partial_titles: [innvandr|husholdning]
