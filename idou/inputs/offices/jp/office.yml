# How Japan's offices write their tables. Each other file here is a survey or a publisher.

every_survey:
  priority: -20
  decimal: point
  dash: missing
  citizens_as_total: [births, deaths]
  ages_from_one: [1945]

surveys:
  - {name: unnamed statistics, named: ^$}

layouts:
  - {name: "e-Stat download ({survey})", shape: database, rank: -2}
  - {name: "e-Stat long CSV ({survey})", shape: long, rank: -1}
  - {name: "older e-Stat download ({survey})", shape: unmarked, top: ['^統計名:'], rank: -1}
  - {name: "e-Stat download without its heading ({survey})", shape: unmarked, top: ['\| 表章項目 \|.*時間軸'], rank: -1}

# What an axis is, by its name. The first match applies; any other axis is read label by label.
axes:
  ignored: 補助コード|識別コード|市などの別|元号|和暦|階層|^2000年(?!.*含む)|^annotation$|^注釈
  origin: 移動前|前住地|5年前の常住
  destination: 移動後|現住地
  # Someone else's age or sex, or something else's month: only the total is about everyone.
  others: 父|夫|妻|(?<!人口・)世帯|子供|母の国籍|出生の?[年月]|生年|期間
  area: 地域|都道府県|市区町村|市町村|全国|常住地|住所地|団体コード|^コード$|^area$|^code$|^prefecture$|^municipality$
  time: 時間軸|調査年|西暦|^年次?$|^年度$|^time$|^year$
  age: 年齢
# An axis that says what each cell counts, so that the title does not.
measure_axes: 表章

# In a printed header: a column of codes, a row that only names one end of a move, and the English line.
code_headers: コード
end_headers: ^移動[前後]の住所地$
translations: "[A-Za-z][A-Za-z ,.()'-]*"

# A code in a label, as written: 001_0歳, A1101_総人口, or A1101 above 総人口.
item_codes: '^[A-Z]?\d+[A-Z]?_|^[A-M]\d{4,}$'
# A total that names its axis, as 総数（出生の月）.
whole_of_axis: '総数\((\D+)\)'

# A table with one of these in its title counts a part of the people, and calls that part 総数.
partial_titles: '\d+歳以上|就業者|通学者|昼間|従業地|世帯人員|人口集中地区|小地域|町丁|メッシュ|による死亡|乳児|嫡出|単産|複産'
# But with this label, it has the whole beside that part.
unless_labelled: {全域: 人口集中地区}

# A legend's words for a dash that means nobody, and for one that does not.
dash_is_zero: '(数値|数字|計数)[がのは]?(ない|無い|なし)|皆無|該当なし'
dash_is_not_zero: 調査|集計|得られ|定義上|不詳|秘匿
