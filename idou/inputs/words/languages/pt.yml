# Portuguese. `en.yml` explains the keys.
words:
  - {measure: population, words: [população, população residente]}
  - {measure: population, kind: estimate, words: [população estimada, população residente estimada, estimativas da população]}
  - {measure: births, words: [nados-vivos, nados vivos, nascidos vivos, nascimentos]}
  - {measure: deaths, words: [óbitos]}
  - {sex: male, words: [homens, homem]}
  - {sex: female, words: [mulheres, mulher, feminino]}
  - {nationality: foreign, words: [estrangeiros]}
  - {age: unknown, words: [idade ignorada, ignorado, ignorada]}
  - {unit: "1000", words: [milhares, mil pessoas]}
  - {words: [pessoas, ambos os sexos, n.º, variável]}
ages: {years: [anos, ano], or_more: [ou mais, e mais]}
months: [janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro]
axes:
  others: ['\bpai\b|de nascimento']
  age: ['\bidade|etári[oa]']
  time: ['^(anos?|período de referência.*|mês)$']
  area: ['^(código |nome )?(d[oa] )?(municípios?|concelhos?|freguesias?|distritos?|região|uf|unidade da federação|local de residência.*)$', '^brasil(,| e) ']
patterns:
  months: [^mês$]
  places: [município|concelho|freguesia|região]
  whole_country: [brasil]
  title_ends: [' segundo | em ']
  partial_titles: ['projeç|estrangeir|domicílios|\btaxas?\b|fetais']
  estimate: [estimativa]
  life_tables: ['tábuas? (\w+ )?de (mortalidade|vida)']
  mothers: [mãe]
  rates: ['\btaxa|percentagem']
