# French. `en.yml` explains the keys.
words:
  - {measure: population, words: [habitants, population municipale, population résidante, population résidante permanente, population totale]}
  - {measure: population, kind: estimate, words: [estimation de population, estimations de population, estimations de la population, population estimée]}
  - {measure: population, nationality: foreign, words: [population étrangère]}
  - {measure: births, words: [naissances, naissances vivantes, nés vivants, naissances domiciliées]}
  - {measure: deaths, words: [décès, décès domiciliés]}
  - {measure: count, words: [nombre, "nombre d'", nombre de, valeur, effectif, effectifs]}
  - {sex: male, words: [hommes, homme, masculin, garçons, sexe masculin]}
  - {sex: female, words: [femmes, femme, féminin, filles, sexe féminin]}
  - {nationality: foreign, words: [étrangers]}
  - {age: unknown, words: [âge inconnu, inconnu, non déclaré]}
  - {unit: "1000", words: [milliers, en milliers, milliers de personnes]}
  - {words: [personnes, personne, nombre de personnes, les deux sexes, tous les âges, tous âges, sexe - total, âge - total]}
totals: [ensemble, tous, totaux]
ages: {before: [de], years: [ans, an], to: [à], or_more: [et plus, ou plus], under: [moins de, "moins d'"]}
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
axes:
  value: [^valeur$]
  summed: [état civil|matrimonial]
  others: [père|de naissance]
  age: ['^[âa]ge|d.âge']
  sex: [^sexe]
  time: ['^(années?|annee|période|mois)$']
  area: ['^(code |nom |libellé )?(de la |du )?(départements?|régions?|communes?|cantons?|arrondissements?|géographie|codgeo|libgeo|pays)$']
patterns:
  months: [^mois$]
  places: [département|région|commune|canton]
  whole_country: [france entière]
  listed_again: ['^dont\b']
  title_ends: [' par | selon | au | en ']
  title_fillers: ['\bnombre de\b|^[ée]volution de la']
  partial_titles: ['immigré|\bacti(fs|ve)\b|ménage|\btaux\b|\bmoyen|mort-nés']
  estimate: [estimation|estimée]
  census: [recensement]
  moving: [déménag]
  life_tables: ['tables? de mortalité']
  mothers: [mère]
  rates: ['\btaux\b|pour (cent|mille|1)|\bpart d']
