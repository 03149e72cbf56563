# Spanish. `en.yml` explains the keys.
words:
  - {measure: population, words: [población, poblacion, habitantes, población residente]}
  - {measure: population, kind: estimate, words: [población estimada, estimaciones de población]}
  - {measure: population, nationality: foreign, words: [población extranjera]}
  - {measure: births, words: [nacimientos, nacidos vivos]}
  - {measure: deaths, words: [defunciones, fallecidos, fallecimientos]}
  - {measure: count, words: [número, valor, cantidad]}
  - {sex: male, words: [hombres, hombre, varones, masculino]}
  - {sex: female, words: [mujeres, mujer, femenino]}
  - {nationality: foreign, words: [extranjeros]}
  - {age: unknown, words: [no consta, no especificado, edad ignorada]}
  - {unit: "1000", words: [miles, en miles, miles de personas]}
  - {unit: "1000000", words: [millones]}
  - {words: [personas, ambos sexos, todas las edades, total edades]}
totals: [todos, todas]
ages: {before: [de], years: [años, año], to: [a], or_more: [y más, o más, y mas], under: [menos de, menores de, menor de]}
months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]
axes:
  value: [^valor$]
  summed: [estado civil]
  others: [padre|de nacimiento|causa]
  age: [edad]
  sex: [^sexo]
  time: ['^(años?|per[ií]odo|fecha|mes)$']
  area: ['^(código |nombre )?(de )?(provincias?|municipios?|comunidad(es)?.*aut[oó]nomas?|región|departamentos?|entidad( federativa)?|comunas?|país|total nacional)$']
patterns:
  months: [^mes$]
  places: [provincia|municipio|comunidad]
  whole_country: [total nacional|nacional]
  title_ends: [' por | según | al? \d']
  title_fillers: ['\b(número|cifras) de\b']
  partial_titles: ['proyecc|en el extranjero|ocupad|hogares|\btasas?\b|porcentaje|fetales']
  estimate: [estimad|estimacion]
  register: [padrón]
  census: [censo]
  life_tables: ['tablas? de (mortalidad|vida)']
  mothers: [madre]
  rates: ['\btasa|porcentaje|por (ciento|mil)']
