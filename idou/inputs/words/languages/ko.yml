# Korean. `en.yml` explains the keys.
words:
  - {measure: population, words: [인구, 인구수, 총인구, 총인구수, 주민등록인구]}
  - {measure: population, kind: estimate, words: [추계인구]}
  - {measure: births, words: [출생, 출생아수, 출생건수]}
  - {measure: deaths, words: [사망, 사망자수, 사망건수]}
  - {sex: male, words: [남, 남자, 남성]}
  - {sex: female, words: [여, 여자, 여성]}
  - {nationality: citizen, words: [내국인]}
  - {nationality: foreign, words: [외국인]}
  - {age: unknown, words: [연령미상, 미상]}
  - {unit: "1000", words: [천명]}
  - {unit: "10000", words: [만명]}
  - {words: [명, 단위, 남녀 전체]}
totals: [계, 합계, 총계, 전체]
ages: {years: [세], or_more: [이상], below: [미만], at_most: [이하]}
axes:
  summed: [혼인상태]
  origin: [전출지]
  destination: [전입지]
  others: [사망원인|출산순위]
  age: [연령|나이]
  sex: [^성별]
  time: ['^(시점|연도|년도|기간)$']
  area: [행정구역|시도|시군구|읍면동|지역]
patterns:
  whole_country: [전국]
  subject_follows: ['.*별']
  partial_titles: [장래|가구|취업]
  register: [주민등록]
  census: [총조사]
  moving: [이동]
  life_tables: [생명표]
  mothers: [모의]
  rates: ['[율률]|성비|구성비']
