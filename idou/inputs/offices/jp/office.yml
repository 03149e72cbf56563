# How Japan's offices write their tables. Each other file here is a survey or a publisher.

every_survey:
  priority: -20
  dash: missing
  citizens_as_total: [births, deaths]
  ages_from_one: [1945]

surveys:
  - {name: unnamed statistics, named: ^$}

layouts:
  - {name: "e-Stat download ({survey})", top: ['(^|\| )/[^ |]'], rank: -2, is_certain: true, has_preamble: true}
  - {name: "e-Stat long CSV ({survey})", top: ['\b(tab|time|cat\d\d) code \|.*\| value\b|^result\b'], rank: -1, is_certain: true, has_preamble: true}
  - {name: "older e-Stat download ({survey})", top: ['^統計名:'], rank: -1, has_preamble: true}
  - {name: "e-Stat download without its heading ({survey})", top: ['^(?!第\d+表)', '\| 表章項目 \|.*時間軸'], rank: -1}

labels_are_known: true
# An axis that says what each cell counts, so that the title does not.
measure_axes: 表章

# A code in a label, as written: 001_0歳, A1101_総人口, or A1101 above 総人口.
item_codes: '^[A-Z]?\d+[A-Z]?_|^[A-M]\d{4,}$'
# A total that names its axis, as 総数（出生の月）.
whole_of_axis: '総数\((\D+)\)'

# A table with one of these in its title counts a part of the people, and calls that part 総数.
partial_titles: '\d+歳以上|就業者|通学者|昼間|従業地|世帯人員|人口集中地区|小地域|町丁|メッシュ|による死亡|乳児|嫡出|単産|複産'
# But with this label, it has the whole beside that part.
unless_labelled: {全域: 人口集中地区, 世帯数: 世帯人員, 世帯数【世帯】: 世帯人員, 一般世帯数: 世帯人員, 一般世帯数【世帯】: 世帯人員}
# One with these counts only some of the households.
partial_households: 'のいる|に住む|母子|父子|高齢|外国人|のみの世帯'

# A legend's words for a dash that means nobody, and for one that does not.
dash_is_zero: '(数値|数字|計数)[がのは]?(ない|無い|なし)|皆無|該当なし'
dash_is_not_zero: 調査|集計|得られ|定義上|不詳|秘匿
