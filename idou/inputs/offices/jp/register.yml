# 住民基本台帳に基づく人口、人口動態及び世帯数: counted on 31 March up to 2013, and on 1 January since.
surveys:
  - name: resident register
    named: 住民基本台帳
    code: "00200241"
    measures: [population, births, deaths, in_migrants, out_migrants, entries, exits]
    # The sums of moves within the country and across its border.
    other_items: '転[入出]者数[(（]計'
    constants: {kind: register}
    # Its events are entries in the books. The Vital Statistics, the Report and their compilations come first.
    event_priority: -55
    # Foreigners have been in it since July 2012.
    citizens_until: 2012
    citizens_as_total: []
    is_register: true

layouts:
  - {name: register workbook, top: [住民基本台帳, 団体コード, 都道府県名]}
  # The oldest do not name the register. No other statistics count on that day, or have these entries.
  - name: register workbook
    top: ['^[^|]*年3月31日(現在)?(年齢\D*別)?人口|住民票記載数', 団体コード, 都道府県名]
    survey: resident register
