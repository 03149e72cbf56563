surveys:
  - name: Population Estimates
    named: 人口推計
    code: "00200524"
    rank: 1
    measures: [population]
    constants: {kind: estimate}
    priority: -25
    month: 10
