# 住民基本台帳と、市町村が独自に持つファイル
inputs.counted_on: >-
  {source:input}: {month}月{day}日現在の人口を、その年の値として読み込みました。基準日の異なる人口との間隔は、ちょうどの年数にはなりません。
inputs.fiscal_year: >-
  {source:input} の動態は年度単位です。年度の始まる年の値として読み込みましたが、ほかの数値は暦年単位です。暦年でそろえるには、月別または暦年の動態を追加してください。
inputs.moves_include_abroad: >-
  {source:input} の転入・転出は国内と国外の区別がないため、どちらも国内の移動として読み込みました。国内の移動だけを見るには、住民基本台帳人口移動報告を追加してください。
inputs.citizens_only: "{source:input}: この統計は{until}年まで外国人を含まないため、日本人の値として読み込みました。"
inputs.register_assumed: >-
  {source:input} には人口の種類が書かれていないため、住民基本台帳の人口として読み込みました。それでよければ data/{side} に `constants: {{kind: register}}` と、国勢調査なら `kind: census` と書いてください。
inputs.district_of_no_town: >-
  は地区ですが、どの市区町村の地区か分かりません。data/{side} に `within: 市区町村コード` と書いてください。
inputs.district_of_unknown_town: >-
  は {town:quoted} の地区ですが、この名前では市区町村を特定できません。data/{side} に `within: 市区町村コード` と書いてください。
inputs.districts_placed: "{source:input} には市区町村名がないため、ほかのファイルに合わせて {town} の地区として読み込みました。"
