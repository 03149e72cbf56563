# How a municipality writes its own tables. `TownWords` in spec/office.py explains the keys.
towns:
  town: '(?:^|[ (【「/])(?![本当各全同][市区町村]|市区?町村)([^ \d()【】「」/・、]{1,14}?(?:[市町村]|(?<![地政校学落])区))(?=$|[ )】」/\d]|の|にお|役[場所]|人口|住[民基]|地[区域]|町[丁名別字]|大字|行政区|自治会|年齢|男女|世帯|統計|出生|死亡|転[入出])'
  districts: '(地区|町|町丁|町丁目|町丁・?字|町・?字|大字|字|行政区|自治会|町内会|集落|(小学|中学)?校区|学区)(名|名称)?'
  by_district: '(地区|町|町丁目?|町丁・?字|大字|行政区|自治会|町内会|集落|校区|学区)名?(別|・年齢)'
  district_codes: '(地区|町|町丁目?|町丁・?字|大字|行政区|自治会)(コード|番号)'
  whole: '.*(合計|総計|総数|全体|全域)|[市区町村]?計|全[市区町村]|total'
  subtotal: '.*([小地校学区市町村郡域所部 ]計|\(小?計\))\)?'
  perhaps_a_sum: '.*計\)?'
  ward: '.*(?<![地政校学落])区'
  beside: '.*(世帯|フリガナ|ふりがな|読み|備考|性比|率|割合|構成比|平均年齢|面積|密度|増減|増加|前[年月][比差]|households?).*|.*(再掲).*|再 ?\d.*|no\.?|番号|notes?|remarks?'
  moves: '転[入出]'
  net_moves: '社会(増減|増加)数?'
  population: '(?<!移動|異動|転入|転出|流入|流出|昼間)人口(?!動態|移動|異動|密度|比|増減)|住民基本台帳|住基'
  kinds: {register: 住民基本台帳|住基|住民登録|登録人口, census: 国勢調査|国調, estimate: 推計人口|人口推計}

  # 地域・年齢別人口, of the national standard for municipalities' open data. Its counts are the register's.
  standard:
    code: '.*(市区町村|団体|自治体)コード|(local ?gov\w*|municipal\w*|city|lg|pref.*) ?code|code'
    town: '(市区町村|地方公共団体|自治体)名|(local ?gov(ernment)?|municipal(ity)?|city|lg) ?(name)?'
    date: '調査年月日|(survey|reference|investigation|research)? ?date( ?of ?\w+)?'
    district: '地域名|(area|region|district) ?(name)?'
    total: '総人口|total ?(population)?|population ?(total)?'
    beside: '地域コード|都道府県名|(area|region|district) ?code|pref\w* ?(name)?'
    female: '女|female|wom[ae]n'
    male: '男|male|(?<![a-z])m[ae]n(?![a-z])'
    open_age: '以上|over|older|above|plus|more|\+'
    unknown_age: '不詳|不明|unknown'
