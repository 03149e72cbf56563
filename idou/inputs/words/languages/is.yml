# Icelandic. `en.yml` explains the keys.
words:
  - {measure: population, words: [mannfjöldi, íbúar]}
  - {measure: births, words: [lifandi fæddir, fæddir]}
  - {measure: deaths, words: [dánir]}
  - {sex: male, words: [karlar, drengir]}
  - {sex: female, words: [konur, stúlkur]}
  - {age: "0", words: [á 1. ári]}
  - {words: [fjöldi]}
totals: [alls, samtals]
ages: {years: [ára, árs, ár], or_more: [og eldri]}
axes:
  summed: [hjúskapar]
  age: [^aldur]
  sex: ['^kyn\b']
  time: [^ár$]
  area: ['^(sveitarfélag|landshluti)(:.*)?$']
patterns:
  title_ends: [' eftir ']
  partial_titles: [spá\b]
  mothers: [móður]
