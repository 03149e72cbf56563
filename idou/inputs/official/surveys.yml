# The official statistics that idou knows. The first whose `named` pattern is in a table's heading applies.
#
# measures     what may be read from it
# kind         of its populations
# priority     where tables disagree, the higher wins; the user's own files have 0
# dash         what "-" means where a table has no legend
# code         e-Stat's number for it, which is in the names of downloaded files
# citizens_until  the last year in which a table that names no nationality counts only citizens
# titled       a pattern that the table's title must have
# other_items  labels that look like counts of everyone, and are not
surveys:
  - name: IPSS national projection
    named: '(出生|死亡)[高中低]位.*推計'
    measures: [population]
    priority: -60
  - name: IPSS regional projection
    named: 地域別将来推計人口
    measures: [population]
    priority: -60
  - name: SSDSE
    named: ssdse
    measures: &compiled [population, births, deaths, in_migrants, out_migrants, entries, exits, foreign_residents]
    kind: census or estimate
    priority: -50
    whole_schedules: true
    # A14 and A15 are ages for schools and welfare, beside the open groups A1414 to A1420.
    other_items: &school_ages '^A(140\d|141[0-3]|15\d\d)'
  - name: System of Social and Demographic Statistics
    named: 社会・人口統計体系|(都道府県|市区町村)データ
    code: "00200502"
    measures: *compiled
    kind: census or estimate
    priority: -40
    whole_schedules: true
    other_items: *school_ages
  - name: Report on Internal Migration
    named: 人口移動報告|都道府県間移動者数
    code: "00200523"
    measures: [in_migrants, out_migrants, net_migrants, within_area, migrants, entries, exits]
    priority: -20
    dash: zero
    citizens_until: 2013
  - name: resident register
    named: 住民基本台帳
    code: "00200241"
    measures: [population]
    kind: register
    priority: -20
  - name: Population Estimates
    named: 人口推計
    code: "00200524"
    measures: [population]
    kind: estimate
    priority: -25
  - name: Vital Statistics
    named: 人口動態
    code: "00450011"
    measures: [births, deaths]
    priority: -20
    dash: zero
    titled: '(^|[別,・ ]|みた|総覧)(出生|死亡)数|総覧'
  - name: census with unknowns imputed
    named: 国勢調査.*不詳補完
    measures: [population]
    kind: census
    priority: -10
    dash: zero
  - name: census time series
    named: 国勢調査.*時系列
    measures: [population]
    kind: census
    priority: -30
  - name: census
    named: 国勢調査
    code: "00200521"
    measures: [population]
    kind: census
    priority: -20
    dash: zero

# A table with one of these in its title counts a part of the people, and calls that part 総数.
partial_titles: '\d+歳以上|就業者|通学者|昼間|従業地|世帯人員|人口集中地区|小地域|町丁|メッシュ|による死亡|乳児|嫡出|単産|複産'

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

# A legend's words for a dash that means nobody, and for one that does not.
dash_is_zero: '(数値|数字|計数)[がのは]?(ない|無い|なし)|皆無|該当なし'
dash_is_not_zero: 調査|集計|得られ|定義上|不詳|秘匿
