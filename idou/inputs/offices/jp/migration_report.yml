# 住民基本台帳人口移動報告, whose name has the register's in it.
surveys:
  - name: Report on Internal Migration
    named: 人口移動報告|都道府県間移動者数
    code: "00200523"
    rank: -1
    measures: [in_migrants, out_migrants, net_migrants, within_area, migrants, entries, exits]
    dash: zero
    citizens_until: 2013

layouts:
  - name: Report matrix
    shape: printed
    top: [都道府県間移動者数|人口移動報告, 移動前の住所地]
    rank: 1
    survey: Report on Internal Migration
    rows_are: origin
    constants: {measure: migrants}
