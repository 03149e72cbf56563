# The words of idou's own input tables. Those of labels and titles are in `languages/`. Letter case, full-width forms
# and spaces between Japanese characters do not matter.

# Other spellings of a cell's whole value.
synonyms:
  total: [総数, 計, 合計, 総計, 全体, 男女計, 男女総数, 年齢計, 年齢総数, 全年齢, 国籍総数, 総人口, 移動者, all, both, both sexes, all ages]
  unknown: [不詳, 未定・不詳, 不明, 年齢不詳, 年齢「不詳」, 国籍不詳, not stated, not reported]
  male: [男, 男性, 男子, m, males, men, man]
  female: [女, 女性, 女子, f, females, women, woman]
  citizen: [日本人, うち日本人, 日本人人口, 日本人移動者, 日本人住民, citizens, japanese]
  foreign: [外国人, うち外国人, 外国人人口, 外国人移動者, 外国人住民, foreigner, foreigners]
  census: [国勢調査, 国調]
  estimate: [推計, 推計人口, 人口推計, estimates]
  register: [住民基本台帳, 住基]
  abroad: [外国, 国外]
  other: [その他]
  # Of scenarios.
  recommended: [推奨手法, 推奨]
  ccr: [コーホート変化率法]
  nmr: [純移動率法]
  multiregional: [多地域モデル]
  pool: [プールモデル]
  closed: [封鎖人口]
  fertility: [出生, 出生率, 合計特殊出生率]
  mortality: [死亡, 死亡率]
  migration: [移動, 純移動, 社会増減]
  in_migration: [転入]
  out_migration: [転出]
  constant: [一定]
  extrapolate: [趨勢延長, 延長]
  covariate: [共変量]
  target: [目標]
  multiply: [倍率]
  add: [加算]
  "true": [はい]
  "false": [いいえ]

# Other names of the built-in levels, for scenarios.
levels:
  country: [全国]
  prefecture: [都道府県]
  municipality: [市区町村, 市町村]
  ward: [行政区]

# Other headers of a column.
columns:
  year: [年, 年次, 年度, 西暦, 西暦(年), 調査年, 基準日, 基準年月日, 調査年月日, 時点, 時間軸, 時間軸(年次), years, fiscal year]
  month: [月]
  sex: [性別, 男女, 性, 男女別, gender]
  age: [年齢, 年齢階級, 年齢5歳階級, 年齢(5歳階級), 年齢(各歳), 年齢区分, 年齢層, ages, age group]
  mother_age: [母の年齢, 母親の年齢, 母の年齢(5歳階級), 年齢, 年齢階級, age of mother, mothers age, age, age group]
  nationality: [国籍, 国籍総数か日本人, citizenship]
  kind: [種別]
  origin: [移動前の住所地, 移動前, 前住地, 転出元, 転出区, 従前の住所地, 移動元, 出発地, from]
  destination: [移動後の住所地, 移動後, 現住地, 転入先, 転入区, 現住所, 転出先, 移動先, 到着地, to]
  birth_year: [出生年, 生年]
  birth_month: [出生月, 生月]
  old_area: [旧コード, 旧市区町村, 旧市町村, 合併前]
  new_area: [新コード, 新市区町村, 新市町村, 合併後]
  share: [割合]
  km: [距離, distance]
  lat: [緯度, latitude]
  lon: [経度, lng, longitude]
  level: [階層, 地域単位]
  parent: [親, 上位地域]
  qx: [nqx, q(x), 死亡率]
  mx: [nmx, m(x)]
  ax: [nax, a(x)]
  lx: [l(x), 生存数, survivants, supervivientes, sopravviventi, sobreviventes, überlebende, overlevenden, 생존자]
  person_years: [定常人口, années vécues, población estacionaria, anni vissuti, anos vividos, 정지인구]
  scenario: [シナリオ, シナリオ名]
  method: [手法, 推計手法]
  base_year: [基準年]
  end_year: [最終年]
  description: [説明]
  follows: [準拠する推計]
  component: [要因]
  change: [変更, 変更方法]
  value: [値]
  from_year: [開始年]
  by_year: [達成年, 目標年]
  until_year: [終了年]
  goal: [目標名]
  dwellings: [戸数, 住宅戸数]
  dwelling_type: [住宅タイプ, 住宅の種類]
  persons: [1戸当たり人数]
  household_type: [世帯の種類, 家族類型]
  rate: [1人当たりの率, 世帯主率, 利用率]
  band: [年齢帯の名前]

# Headers of the columns that together say which area a row is about.
area_columns:
  code: [area code, code, コード, 地域コード, 市区町村コード, 市町村コード, 団体コード, 全国地方公共団体コード, 標準地域コード, 区コード, municipality code]
  name: [area name, name, 地域, 地域名, 名称, 市区町村, 市区町村名, 市町村, 市町村名, 団体名, 区, 区名, municipality, municipalities]
  prefecture_code: [都道府県コード, prefecture code]
  prefecture: [都道府県, 都道府県名, 県名, prefecture, prefectures]
  # Only where no other column names the area.
  fallback: [region, district, state, province, county, city]

# Among areas, the sum of them all.
total_areas: [total, grand total, subtotal, 総数, 計, 合計, 総計, 小計]

# An area of this name is the top, if the others add up to it.
whole_areas: [whole country, country, nation, national, nationwide, national total, all, all areas, all regions, overall, sum,
              全国, 全体, 全域, 全市, 全町, 全村, 全県, 全地区, 市計, 町計, 村計, 県計, 市全体, 町全体, 村全体, 県全体]

unit_headers: [unit, 単位]

# What a count can be of: its input table and column.
measures:
  population: [population, count]
  births: [births, count]
  deaths: [deaths, count]
  in_migrants: [moves, in_migrants]
  out_migrants: [moves, out_migrants]
  net_migrants: [moves, net_migrants]
  within_area: [moves, within_area]
  migrants: [flows, count]
  entries: [international, entries]
  exits: [international, exits]
  foreign_residents: [foreign_residents, count]
  social_change: [social_change, count]
  households: [households, count]
  projected_share: [reference_shares, per_cent]

# Headers of the counts that stand beside a table's subject. They say nothing of what its other columns count.
beside:
  private_households: [一般世帯数]
  households: [世帯数, 総世帯数, 世帯総数, 世帯, households]
  social_change: [社会増減数, 社会増加数, 社会増減, 社会増加, social change]

# Files whose names start like this hold that measure.
file_names:
  population: [人口]
  births: [出生]
  deaths: [死亡]
  net_migrants: [net_migration, net_migrants, 転入超過]

# Cells that stand for no number.
missing: ["…", "...", "..", ".", ..c, "・", "***", "**", "*", x, ":", na, n/a, n.a., nan, "null", none, \n, 不詳, 秘匿, suppressed]
# Of those, the ones that hide a count which is too small to publish.
suppressed: [..c, "*", "**", x, 秘匿, suppressed]
