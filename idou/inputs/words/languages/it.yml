# Italian. `en.yml` explains the keys.
words:
  - {measure: population, words: [popolazione, popolazione residente, abitanti, residenti]}
  - {measure: population, nationality: foreign, words: [popolazione straniera, popolazione straniera residente]}
  - {measure: births, words: [nati, nati vivi, nascite]}
  - {measure: deaths, words: [morti, decessi]}
  - {measure: count, words: [numero, valore]}
  - {sex: male, words: [maschi, uomini]}
  - {sex: female, words: [femmine, donne]}
  - {nationality: foreign, words: [stranieri]}
  - {age: unknown, words: [non indicato]}
  - {unit: "1000", words: [migliaia, in migliaia, valori in migliaia]}
  - {words: [persone, maschi e femmine]}
totals: [totale, tutti]
ages: {before: [da], years: [anni, anno], or_more: [e più, e oltre, o più], under: [meno di]}
months: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre]
axes:
  value: [^valore$]
  summed: [stato civile]
  others: [di nascita]
  age: ['\bet[àa]\b']
  sex: [^sesso]
  time: ['^(anno|seleziona periodo|mese)$']
  area: ['^(codice |denominazione )?(comun[ei]|province|region[ei]|territorio)$']
patterns:
  months: [^mese$]
  places: ['comun[ei]|region[ei]']
  title_ends: [' per ']
  partial_titles: ['prevision|occupat|famiglie|\btass[oi]\b']
  estimate: [stima]
  register: [anagraf]
  census: [censimento]
  life_tables: ['tavol[ae] di mortalità']
  rates: ['\btass[oi]\b']
