# Swedish. `en.yml` explains the keys.
words:
  - {measure: population, words: [folkmängd, folkmängden, befolkning, befolkningen, invånare]}
  - {measure: births, words: [födda, levande födda]}
  - {measure: deaths, words: [döda]}
  - {sex: male, words: [män, pojkar]}
  - {sex: female, words: [kvinnor, flickor]}
  - {unit: "1000", words: [tusental, 1000-tal, tusen]}
  - {words: [antal, personer, båda könen, totalt ålder]}
totals: [totalt, samtliga, summa]
ages: {years: [år], or_more: [och äldre, eller äldre, och över]}
months: [januari, februari, mars, april, maj, juni, juli, augusti, september, oktober, november, december]
axes:
  summed: [civilst]
  origin: [utflyttnings]
  destination: [inflyttnings]
  others: [orsak|födelse]
  age: [ålder]
  sex: [^kön]
  time: ['^(tid|år|månad)$']
  area: ['^(kommun|län) ?(kod|namn)?(:.*)?$']
patterns:
  whole_country: [riket|hela landet]
  listed_again: [^därav]
  title_ends: [' efter | den ']
  partial_titles: [framskriv|utrikes|hushåll]
  moving: [flytt]
  mothers: [moder]
  rates: [^år$|andel]
