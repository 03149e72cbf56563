# How other countries' offices write their tables. Each other file here is a publisher.
# Patterns are searched for in the plain spelling, which has no spaces beside a letter outside ASCII.

every_survey:
  priority: -20
  # Elsewhere, "net migration" has the moves across the border too.
  measures: [population, births, deaths, entries, exits]

surveys:
  - {name: any office, named: "", rank: 9}
  # As F90 and M_0, or POPESTIMATE2019, in a table of any source.
  - {name: sexes and ages in headers, named: '\| [mf] ?0 \| ([mf] ?0 \| )?[mf] ?1 \|', rank: 8}
  - {name: SDMX-CSV, named: '\| (dataflow|structure) \|.*obs value', rank: 7, decimal: point}

# What an axis is, by its name. The first match applies; any other axis is read label by label.
axes:
  ignored: >-
    (?x) ^(ignore|dataflow|structure(\ id|\ name)?|action|last\ update|freq|(time\ )?frequency|decimals|status|symbol
    |terminated|flags?(\ and\ footnotes)?|(obs|conf)\ (flag|status)|observation\ (status.*|value)|confidentiality.*
    |(foot)?notes?)(:.*)?$
  value: '^(value|obs value(:.*)?|count|number|indhold|wert|valeur)$'
  summed: ^sum$|marital|civilst|sivilstand|familienstand
  origin: '^origin|of origin|(migrated|moved) from|^from$|utflyttnings|fraflytning'
  destination: '^destination|of destination|(migrated|moved) to|^to$|inflyttnings|tilflytning'
  # Someone else's age or sex, or a division that only looks like one by nationality or by place.
  others: father|spouse|partner|of birth|^c birth|birth order|cause|orsak|duration
  age: '\bages?\b|^agegr|^[aå]lder|^alter|^âge|^aldur|^ikä|ålder'
  sex: '^(by )?(sex|gender|sexe|geschlecht|kön|køn|kjønn|kyn|sukupuoli)\b'
  time: '^(by )?((census |reference |calendar )?year|time( period)?|period|ref date|date|quarter|month|tid|år|jahr|stichtag|vuosi|ár)(:.*)?$'
  area: >-
    (?x) ^(by\ )?(geo|geography|geopolitical\ entity.*|(ref(erence)?\ )?area|regions?|province|state|county|country|district
    |municipality|local\ authority|territory|city|nuts\d?|lau|la|lad|lsoa|msoa|ward|område|kommune?|län|fylke|alue|kunta
    |bundesland|kreis|gemeinde|sveitarfélag)?\ ?(\d*\ ?(code|cd|id|name|nm|label|desc)\d*)?(:.*)?$(?<=.)

# Labels that say which end of a move their axis is.
end_labels:
  origin: '^from |, \w+( or \w+)? of origin( \d+)?$'
  destination: '^to |, \w+( or \w+)? of destination( \d+)?$'

# By the role of their axis. The age 130+ stands for an open group that starts where the other ages end.
labels:
  any: {T: total, _T: total, _Z: total, TOT: total, NR: total, PER: total, PS: total, units: total, THS: thousands}
  sex: {M: male, F: female, Men+: male, Women+: female, Total - gender: total, UNK: ignore, Unknown: ignore}
  age:
    {UNK: unknown, _U: unknown, Y_OPEN: 130+, Open-ended age class: 130+, In 1st year: "0", IALT: total,
     Median age: ignore, Average age: ignore}

places: '\b(regions?|count(y|ies)|provinces?|districts?|municipalit|states)|bundesländer|kreise|gemeinden|regierungsbezirke'
whole_country: '0+|sss|total|whole country|(the )?country total|hel[ae] landet|riket|koko maa'
nowhere: '^(within country )?unknown$|^not stated$|^unk$|^[a-z]{2}(x{1,3}|z{1,3})$|not regionalised|extra-regio'
# Groups of countries, and second versions of one, which no tree of areas can hold.
aggregates: >-
  (?x) ^(eu|ea|eea)\d+(\ \d{4})?$|^(eu|ea|eea|efta|de\ tot|fx)$|^euro(pean)?\ (union|area|economic|free)
  |germany\ including\ former|france\ \(metropolitan\)|^metropolitan\ france

# A title's subject stands before one of `title_ends`, and counts only if it is understood but for `title_fillers`.
title_ends: ' by |efter|etter| nach | in | for |[:,(]| - '
title_fillers: '\b(the|of|size|resident|usually|mid-year|annual|on|at|as)\b|\d{1,2}(st)? (january|july|december)|first day.*'
# Words of a title with which even a label such as "Population" may mean something else.
partial_titles: >-
  (?x) projec|forecast|prognos|framskriv|fremskriv|voraus|infant|neonatal|stillb|maternal|employ|labou?r|student|pupil
  |foreign-born|born\ abroad|daytime|household|^(mean|average|median)\b|\baged\ \d|\brates?\b|per\ (cent|1)|percent
moving: migra|mov(es|ers)|flows|flytn|flytt|wander
mothers: mother|moder|mutter|birth order
rates: '\bper\b|percent|%|rate|procent|promille|km|^years?$|^år$'
thousands: 'thousand|\b1[ ,.]?000|tusen|tausend'
