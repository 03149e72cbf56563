# Dutch. `en.yml` explains the keys.
words:
  - {measure: population, words: [bevolking, inwoners, totale bevolking, bevolking op 1 januari]}
  - {measure: births, words: [levendgeborenen, levend geboren kinderen, geboorten, geboorte]}
  - {measure: deaths, words: [overledenen, sterfte]}
  - {sex: male, words: [mannen]}
  - {sex: female, words: [vrouwen, vrouw]}
  - {age: unknown, words: [onbekend]}
  - {unit: "1000", words: [x 1 000, x 1000, x 1.000, duizendtallen]}
  - {words: [aantal, mannen en vrouwen, totaal leeftijd, totaal burgerlijke staat]}
totals: [totaal]
ages: {years: [jaar], to: [t/m, tot en met], short_of: [tot], or_more: [of ouder, en ouder, of meer], under: [jonger dan]}
months: [januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december]
axes:
  summed: [burgerlijke sta]
  others: [geboorteland|oorzaak]
  age: [^leeftijd]
  sex: [^geslacht]
  time: ['^(perioden?|jaar|maand)$']
  area: ['^(regio.?s?|gemeenten?|provincies?|wijken en buurten|wijk|buurt) ?(naam|code)?$']
patterns:
  months: [^maand$]
  places: [gemeente|provincie]
  listed_again: ['^w\.v\.']
  title_ends: [' naar | op |;']
  partial_titles: [huishoud|achtergrond|gemiddeld]
  moving: [verhui]
  life_tables: [overlevingstafel|sterftetafel]
  mothers: [moeder]
  rates: [procent|relatief]
