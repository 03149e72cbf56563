# Finnish. `en.yml` explains the keys.
words:
  - {measure: population, words: [väestö, väkiluku, väestö 31.12.]}
  - {measure: births, words: [elävänä syntyneet, syntyneet]}
  - {measure: deaths, words: [kuolleet]}
  - {sex: male, words: [miehet, pojat]}
  - {sex: female, words: [naiset, tytöt]}
  - {unit: "1000", words: [tuhatta, 1000 henkeä]}
  - {words: [lukumäärä, henkilöä, henkeä]}
totals: [yhteensä, kaikki]
ages: {years: [vuotta, -vuotiaat], under: [alle]}
axes:
  summed: [siviilisääty]
  origin: [^lähtö]
  destination: [^tulo(alue|kunta)]
  age: [^ikä]
  sex: [^sukupuoli]
  time: [^vuosi$]
  area: ['^(alue|kunta|maakunta)(:.*)?$']
patterns:
  whole_country: [koko maa|sss]
  origin_label: ['^lähtö - ']
  destination_label: ['^tulo - ']
  title_ends: [' muuttujina | iän | alueittain']
  partial_titles: [ennuste]
  moving: [muutto]
  mothers: [äidin]
