surveys:
  - name: census with unknowns imputed
    named: 国勢調査.*不詳補完
    rank: 3
    measures: [population]
    # Its flows are by residence five years ago.
    constants: &constants {kind: census, basis: transition, interval_years: 5}
    priority: -10
    dash: zero
  - name: census time series
    named: &series '国勢調査.*時系列|^時系列データ.*(男女|年齢|人口)'
    labelled: _時系列$
    rank: 3
    measures: [population]
    constants: *constants
    priority: -30
    # Its dash also stands where Okinawa was not counted.
    ignores_legend: true
  # Its totals are complete, where those beside the ages may lack people of unknown age.
  - name: census time series by sex
    like: census time series
    named: *series
    labelled: '\A(?![\s\S]*年齢)[\s\S]*_時系列$'
    titled: ^(?!.*年齢).*男女別人口
    rank: 2
    priority: -29
  # Three age groups come last, so that they never displace the five-year groups of another table.
  - name: census time series in three age groups
    like: census time series
    named: *series
    titled: 年齢\(3区分\)
    rank: 2
    priority: -70
  - name: census time series in three age groups, with unknowns imputed
    like: census time series in three age groups
    named: 時系列.*不詳補完値
    rank: 1
    priority: -69
  - name: census
    named: 国勢調査
    code: "00200521"
    rank: 3
    measures: [population]
    constants: *constants
    dash: zero
  # Its ages end at 75 and over, so its municipalities give way to those of any fuller table.
  - {name: census of small areas, like: census, priority: -65}

layouts:
  - name: census time series
    top: [都道府県コード, 年齢5歳階級, 西暦, '人口\(男\)']
    survey: census time series
  - {name: census workbook, top: [国勢調査, 地域識別コード]}
  - {name: census time series, top: [国勢調査.*時系列データ, '年次\(西暦\)']}
  # These files have no year, but each census has its own table numbers.
  - {name: census small areas, top: ['^key code \| hyosyo.* t00108[12]001'], survey: census of small areas, constants: {year: 2020}}
  - {name: census small areas, top: ['^key code \| hyosyo.* t00084[89]001'], survey: census of small areas, constants: {year: 2015}}
  - {name: census small areas, top: ['^key code \| hyosyo.* t00057[23]001'], survey: census of small areas, constants: {year: 2010}}
  - {name: census small areas, top: ['^key code \| hyosyo', '総数0-4歳|人口総数'], survey: census of small areas}
