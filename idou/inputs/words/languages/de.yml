# German. `en.yml` explains the keys.
words:
  - {measure: population, words: [bevölkerung, bevölkerungsstand, einwohner, einwohnerzahl, wohnbevölkerung, ständige wohnbevölkerung, einwohnerinnen und einwohner]}
  - {measure: births, words: [lebendgeborene, geburten, lebendgeburten]}
  - {measure: deaths, words: [gestorbene, sterbefälle, todesfälle]}
  - {sex: male, words: [männlich, männer, mann]}
  - {sex: female, words: [weiblich, frauen, frau]}
  - {nationality: foreign, words: [ausländer]}
  - {age: unknown, words: [alter unbekannt, unbekannt]}
  - {unit: "1000", words: [tausend, in tausend, in 1000, in 1 000, tsd., in tsd.]}
  - {words: [anzahl, personen, männer und frauen]}
totals: [insgesamt, zusammen, gesamt, summe]
ages:
  years: [jahre, jahren, jahr, -jährige]
  to: [bis]
  short_of: [bis unter]
  or_more: [und mehr, und älter, oder mehr, oder älter]
  under: [unter]
months: [januar, februar, märz, april, mai, juni, juli, august, september, oktober, november, dezember]
axes:
  value: [^wert$]
  summed: [familienstand|zivilstand]
  others: [vater|geburts(jahr|land|ort)|ursache]
  age: [^alter]
  sex: [^geschlecht]
  time: ['^(jahr|stichtag|monat)$']
  area: ['^(land|bundesland|kreis|gemeinde|gebiet|bezirk|kanton|stadtteil|ortsteil|ags) ?(name|code|nummer|schlüssel)?(:.*)?$']
patterns:
  months: [^monat$]
  places: [bundesländer|kreise|gemeinden|regierungsbezirke]
  listed_again: ['^darunter\b']
  title_ends: [' nach | am ']
  partial_titles: [voraus|prognos|erwerb|haushalt|ausländisch|säugling|durchschnitt]
  estimate: [fortschreibung]
  register: [melderegister]
  census: [zensus|volkszählung]
  moving: [wander|umzüge]
  life_tables: [sterbetafel]
  mothers: [mutter]
  rates: [prozent|promille|anteil|quote|\bje 1]
