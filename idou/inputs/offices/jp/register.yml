# 住民基本台帳に基づく人口、人口動態及び世帯数
surveys:
  - name: resident register
    named: 住民基本台帳
    code: "00200241"
    measures: [population]
    constants: {kind: register}

layouts:
  - {name: register workbook, shape: printed, top: [住民基本台帳, 団体コード, 都道府県名]}
