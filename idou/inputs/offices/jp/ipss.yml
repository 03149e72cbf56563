# The projections of the National Institute of Population and Social Security Research.
surveys:
  - name: IPSS national projection
    named: '(出生|死亡)[高中低]位.*推計'
    rank: -3
    measures: [population]
    priority: -60
    # The national and the regional projection of 2023 came out in one year.
    editions: {ipss2012: [2010, 2060], ipss2017: [2015, 2065], ipss2023_national: [2020, 2070]}
    variants: &variants
      出生高位: _high_fertility
      出生低位: _low_fertility
      死亡高位: _high_mortality
      死亡低位: _low_mortality
      日本人人口: _citizens
      封鎖: _closed
      sankoichiran: _closed
  - name: IPSS national projection, all variants
    like: IPSS national projection
    lists_variants: true
    variants: {出生中位: "", 出生高位: _high_fertility, 出生低位: _low_fertility,
               死亡中位: "", 死亡高位: _high_mortality, 死亡低位: _low_mortality}
  - name: IPSS regional projection
    named: 地域別将来推計人口
    rank: -3
    measures: [population]
    priority: -60
    editions: {ipss2013: [2010, 2040], ipss2018: [2015, 2045], ipss2023: [2020, 2050]}
    variants: *variants
  # 結果表1 and 2: a table for the total, and one for each broad age group.
  - name: IPSS regional projection in brief
    like: IPSS regional projection
    labelled_parts: '\d+歳以上'
    starts_with_census: false
  # Ages must not overlap, so this table gives way to that of 65 and over.
  - {name: IPSS regional projection of ages 75 and over, like: IPSS regional projection in brief, priority: -61}
  # 結果表3: each broad age group's share, with no count.
  - {name: IPSS regional projection of age shares, like: IPSS regional projection in brief, measures: [projected_share]}

layouts:
  - name: IPSS national results
    top: ['男女年齢5歳階級別人口.*出生[高中低]位']
    survey: IPSS national projection
  - name: IPSS regional results
    top: [コード, 市などの別, 市区町村, 0-4歳]
    survey: IPSS regional projection
  - name: IPSS regional summary
    top: [コード, 市などの別, '75歳以上(人口)?\(人\)']
    survey: IPSS regional projection of ages 75 and over
  - name: IPSS regional summary
    top: [コード, 市などの別, '(総人口|封鎖人口|歳(以上)?(人口)?)\(人\)|人口および指数']
    survey: IPSS regional projection in brief
  - name: IPSS regional summary
    top: [コード, 市などの別, 総人口に占める.*割合|人口割合]
    survey: IPSS regional projection of age shares
  - name: IPSS national results
    top: ['総人口:出生中位・高位・低位', 出生中位 \| 出生高位]
    survey: IPSS national projection, all variants
