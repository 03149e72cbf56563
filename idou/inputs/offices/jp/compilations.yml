# Collections of the other surveys' figures. 社会・人口統計体系 and SSDSE have them under item codes.
surveys:
  - name: SSDSE
    named: ssdse
    rank: -2
    measures: &measures [population, births, deaths, in_migrants, out_migrants, entries, exits, foreign_residents]
    priority: -50
    is_compilation: true
    census_every: 5
    # A14 and A15 are ages for schools and welfare, beside the open groups A1414 to A1420.
    other_items: &school_ages '^A(140\d|141[0-3]|15\d\d)'
  - name: System of Social and Demographic Statistics
    named: 社会・人口統計体系|(都道府県|市区町村)データ
    labelled: '^A\d{4,}_'
    code: "00200502"
    rank: -2
    measures: *measures
    priority: -40
    is_compilation: true
    census_every: 5
    other_items: *school_ages
  # 統計ダッシュボード
  - name: Statistics Dashboard
    measures: [population, births, deaths]
    priority: -46
    unlisted_unknowns: [area]
    census_every: 5
    month: 10

layouts:
  - {name: SSDSE, top: ['^ssdse-[abe]-'], survey: SSDSE}
  - name: dashboard download
    top: ['^時点 \| 地域コード \| 地域 \| (出生数|死亡数|総人口)[^|]*【人】']
    survey: Statistics Dashboard
