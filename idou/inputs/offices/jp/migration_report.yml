# 住民基本台帳人口移動報告, whose name has the register's in it.
surveys:
  - name: Report on Internal Migration
    named: 人口移動報告|都道府県間移動者数
    code: "00200523"
    rank: -1
    measures: [in_migrants, out_migrants, net_migrants, within_area, migrants, entries, exits]
    dash: zero
    citizens_until: 2013
  # Its dash stands for the years before a prefecture, a city or a sex was counted.
  - {name: long series of the Report on Internal Migration, like: Report on Internal Migration, dash: missing, priority: -21}

layouts:
  - name: Report matrix
    top: [都道府県間移動者数|人口移動報告, 移動前の住所地]
    rank: 1
    survey: Report on Internal Migration
    rows_are: origin
    constants: {measure: migrants}
  - name: Report matrix
    top: [移動前の住所地別転入者数及び移動後の住所地別転出者数, origin]
    survey: Report on Internal Migration
    rows_are: origin
    constants: {measure: migrants}
  - name: Report workbook
    top: ['表[^|]*(転入|転出|移動者)[^|]*都道府県[^|]*年-[^|)]*\)', 'table ?\d.*migra']
    survey: long series of the Report on Internal Migration
  - name: Report workbook
    top: ['表[^|]*(転入|転出|移動者)', 'table ?\d.*migra', 'prefectures']
    rank: 2
    survey: Report on Internal Migration
