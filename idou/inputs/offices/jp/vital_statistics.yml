surveys:
  - name: Vital Statistics
    named: 人口動態
    code: "00450011"
    rank: 2
    measures: [births, deaths]
    dash: zero
    titled: '(^|[別,・ ]|みた|総覧)(出生|死亡)数|総覧'
  # 日本の長期統計系列
  - name: Historical Statistics of Japan
    like: Vital Statistics
    priority: -45
    dash: missing
    unlisted_unknowns: [sex]
    marks_open_ages: "*"
  - name: total fertility rates of the Vital Statistics
    table: covariates
    constants: {name: total_fertility_rate}
    values: value
  # 簡易生命表 and 完全生命表
  - {name: life tables of Japan, table: life_tables, constants: {area: JP}, priority: 0}

layouts:
  - {name: Vital Statistics file, top: ['^[^|]*(簡易|完全|第\d+回)生命表'], survey: life tables of Japan}
  - name: Historical Statistics table
    top: ['^\d+-\d+[^|]*(出生|死亡)数', '\| 年次 \|', '\| year \|']
    survey: Historical Statistics of Japan
  - name: Vital Statistics file
    top: [人口動態統計, 都道府県別にみた年次別合計特殊出生率]
    survey: total fertility rates of the Vital Statistics
