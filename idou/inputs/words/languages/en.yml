# English, and the key to every file here. idou reads them all together, so a sheet may mix languages.
# Letter case and full-width forms do not matter. A pattern is searched for in lower case.

# The parts that a label is made of. A label is read only if all of it is such words, ages and dates:
# "Births, male" is, and so neither "Birth rate" nor "Married population" can pass for a count.
words:
  - {measure: population, words: [population, pop, inhabitants, residents, resident population]}
  - {measure: population, kind: estimate, words: [popestimate, population estimate, population estimates, estimated population,
                                                 estimates of population, estimated resident population,
                                                 estimates of the resident population]}
  - {kind: census, words: [census]}
  - {kind: estimate, words: [estimates]}
  - {measure: births, words: [births, birth, live births]}
  - {measure: deaths, words: [deaths, death]}
  - {measure: in_migrants, words: [in migrants, in-migrants, internal in]}
  - {measure: out_migrants, words: [out migrants, out-migrants, internal out]}
  - {measure: net_migrants, words: [net migrants, net migration, net-migration, internal net, domesticmig]}
  - {measure: within_area, words: [within area]}
  - {measure: migrants, words: [migrants]}
  - {measure: entries, words: [entries, international in, immigrants, immigrations]}
  - {measure: exits, words: [exits, international out, emigrants, emigrations]}
  - {measure: count, words: [count, value, number]}
  - {sex: male, words: [male, males, men, men+, man, boys]}
  - {sex: female, words: [female, females, women, women+, woman, girls]}
  - {nationality: citizen, words: [citizen, citizens, japanese]}
  - {nationality: foreign, words: [foreign, foreigners]}
  - {age: unknown, words: [unknown, age unknown]}
  - {unit: "100", words: [hundreds, 100 persons]}
  - {unit: "1000", words: [thousand, thousands, in thousands, "1,000s", 1000s, 000s, "'000", 1000 persons, "1,000 persons", 1 000 persons,
                           1 000]}
  - {unit: "1000000", words: [million, millions, in millions]}
  # In a side file, headers that are the same but for this word are added up.
  - {part: any, words: [part]}
  # These narrow nothing down.
  - {words: [both sexes, males and females, men and women, all ages,
             persons, person, people, individuals, no., of, numbers, units, head count, headcount,
             as of, as at, historical, persons in april]}

# A sum of all the labels beside it, be they areas, ages or any others.
totals: [total, all, grand total, total arrivals, total departures]

# Around the numbers of an age. With `short_of`, the second number is the first age that is not in the group.
ages:
  before: [aged, ages, age, from]
  years: [years old, years of age, year old, years, year, yrs, yr]
  to: [to]
  short_of: [to under, to less than]
  or_more: [and over, and older, and above, and more, and up, or over, or older, or above, or more, "& over", "& older", "& above", plus]
  under: [under, less than]
  at_most: [or less, and under, or under, or younger]

months: [january, february, march, april, may, june, july, august, september, october, november, december]

# What an axis is by its name, where its labels do not show it. The roles are tried in this order.
axes:
  ignored:
    - '^(ignore|dataflow|structure(\[.\]| id| name)?|action|last update|freq|(time )?frequency|decimals|status|symbol)(:.*)?$'
    - '^(terminated|flags?( and footnotes)?|(obs|conf) (flag|status)|observation (status.*|value)|confidentiality.*)(:.*)?$'
    - '^((foot)?notes?|(series|obs) key|annotation|index|time format|#object type xsd|#property( context)?)(:.*)?$'
  value: ['^(value|obs value(:.*)?|count|number|flow)$']
  multiplier: ['^unit mult(iplier)?(:.*)?$']
  # Everyone has just one of its labels, so with no total they are added up.
  summed: ['^sum$', marital]
  origin: ['^orig(in|$)|of origin|of departure|(migrated|moved) from|^from$']
  destination: ['^dest(ination|$)|of destination|of arrival|(migrated|moved) to|^to$']
  # Someone else's age or sex, or a division that only looks like one by nationality or by place.
  others: ['father|spouse|partner|of birth|birth year|^c birth|birth order|cause|duration', 'ethnic|\brace\b|population group']
  age: ['\bages?\b|^agegr']
  sex: ['^(by )?(sex|gender)\b']
  time: ['^(by )?((census |reference |calendar )?year|time( period)?|period|ref date|date|quarter|month)(:.*)?$']
  area:
    - '^(by )?(geo|geography|geopolitical entity.*|(ref(erence)? )?area|regions?|province|state|county|country|district)? ?(\d* ?(code|cd|id|name|nm|label|desc)\d*)?(:.*)?$(?<=.)'
    - 'country or area|^location( code| id)?$'
    - '^(by )?(municipality|prefectures?|local authority|territory|city|town|nuts\d?|lau|la|geographic area|lad|lga|lsoa|msoa|ward) ?(\d* ?(code|cd|id|name|nm|label|desc)\d*)?(:.*)?$'

patterns:
  # The name of an axis of codes, and of one of months.
  codes: ['(?<=\w) code$']
  months: ['^month$']
  # Labels that say which end of a move their axis is.
  origin_label: ['^from |, \w+( or \w+)? of origin( \d+)?$']
  destination_label: ['^to |, \w+( or \w+)? of destination( \d+)?$']
  # In labels or a title: kinds of area. As a whole label: the country, and no area at all.
  places: ['\b(regions?|count(y|ies)|provinces?|districts?|municipalit|states)']
  whole_country: ['whole country|(the )?country total|world']
  nowhere: ['(within country )?unknown|not stated|unk|.*(not regionalised|extra-regio).*']
  # A row or a column that repeats a part of the others.
  listed_again: ['^of which\b']
  # An area that lies in the one above it, whatever their sums.
  part_of_the_above: ['^\.+ ?\w', '^\([^()]+\)$']
  # A title's subject stands before one of `title_ends`, and counts only if it is understood but for `title_fillers`.
  title_ends: [' by | in | for |[:,(]| - ']
  title_fillers: ['\b(the|size|resident|usually|mid-year|annual|on|at|as)\b|first day.*']
  # Words of a title with which even a label such as "Population" may mean something else.
  partial_titles:
    - 'projec|forecast|infant|neonatal|stillb|maternal|employ|labou?r|student|pupil|foreign-born|born abroad|daytime'
    - 'household|^(mean|average|median)\b|\baged \d|\brates?\b|per (cent|1)|percent'
  estimate: [estimate]
  register: [regist]
  census: [census]
  moving: ['\bmig|migra|mov(es|ers)|flows']
  mothers: [mother|birth order]
  # What is no count of people.
  rates: ['\bper\b|percent|%|‰|\brates?\b|\bkm|^years?$|\b(median|mean|average)\b']
  # The name of an axis whose bare numbers count groups of ages, and the title of a life table.
  age_groups: ['^age ?(grp|group)', 'quinq|^edat q$']
  life_tables: [life tables?]
  # In a life table, the ages below one year.
  infancy: ['\d ?\(?(days?|weeks?|months?)\b']
