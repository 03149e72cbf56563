surveys:
  - name: Population Estimates
    named: 人口推計
    code: "00200524"
    rank: 1
    measures: [population]
    constants: {kind: estimate}
    priority: -25
    month: 10

layouts:
  - name: Population Estimates workbook
    top: ['^[^ぁ-ヿ一-鿿]*第\d+表都道府県[^|]*(総人口|日本人人口)', 10月1日現在, 千人]
    survey: Population Estimates
