surveys:
  - name: Vital Statistics
    named: 人口動態
    code: "00450011"
    rank: 2
    measures: [births, deaths]
    dash: zero
    titled: '(^|[別,・ ]|みた|総覧)(出生|死亡)数|総覧'
