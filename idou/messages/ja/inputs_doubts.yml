inputs.account: "数値 {count:,} 個: {parts:all}"
inputs.account.all_read: 数値 {count:,} 個をすべて読み込み
inputs.account.read: 読み込み {count:,}
inputs.account.totals: 合計 {count:,}
inputs.account.areas: 小計・旧市区町村 {count:,}
inputs.account.labels: idou が使わない項目 {count:,}
inputs.account.unplaced: 地域・国籍が不詳 {count:,}
inputs.account.rules: ほかの階級・地域・時点で代表されるもの {count:,}
inputs.account.columns: 読み込まない列 {count:,}
inputs.account.rows: 読み込まない行 {count:,}
inputs.account.margins: 見出し・注記 {count:,}
inputs.account.sheets: 読み込まないシート {count:,}
inputs.rows_not_read: >-
  {source:input}: 数値があるのに表の一部として読めない行が {count:,} 行あります（例: {line} 行目の {start:quoted}）。人数であれば、ほかの行と同じ形の見出しを付けてください。

inputs.parts_differ_from_total: &gap >-
  {source:input} の {line} 行目: 総数は {total} ですが、読み込んだ{parts}の合計は {summed} です（合わない総数は {count:,}
  個）。数値の誤入力、行の抜け、idou check が除外と表示する見出しがないか確認してください。
inputs.ages_far_from_total: *gap
inputs.parts.sex: 男女
inputs.parts.age: 各年齢
inputs.parts.area: 各地域
inputs.parts.within: " {whole} 内の各地域"
inputs.parts.column: 各列

inputs.wrong_encoding: >-
  文字コードが {expected} ではありません。UTF-8 で保存し直すか、正しく読める文字コードを data/{side} に `encoding: 名前` と書いてください: {readings:all}。
inputs.reads_as: "{encoding} では {text:quoted}"
inputs.any_encoding: Python が扱える文字コード
inputs.sheet_hidden: >-
  {source:input} は非表示のシートなので、読み込んでいません。読み込むには再表示してください。シートを選ぶには data/{side} に
  `sheets: [シート名, ...]` と書いてください。
inputs.not_calculated: >-
  {file:input} には一度も計算されていない数式が {count:,} 個あり、{cells:list} に値がありません。Excel か LibreOffice で開いて保存し直してください。

inputs.year_assumed: >-
  {source:input} は、シート名だけを根拠に {year} 年として読み込みました。表題に基準日を書くか、data/{side} に
  `constants: {{year: ...}}` と書いてください。
inputs.year_assumed.title: >-
  {source:input} はシート名から {year} 年として読み込みましたが、表題は {titled:list} 年です。どちらかを直してください。
inputs.year_in_future: >-
  {source:input} の {line} 行目: {year} 年は将来の年なので、{table} の実績はないはずです。年を直してください。
inputs.year_in_future.population: >-
  {source:input} の {line} 行目: {year} 年は将来の年ですが、国勢調査などの実績として読み込まれます。年を直してください。将来推計であれば data/{side} に
  `table: reference_projections` と `constants: {{name: ...}}` を書いてください。
inputs.stray_year: >-
  {source:input} の {line} 行目: {year} 年は {rows:,} 行しかありません（ほかの年は最大 {most:,} 行）。年の誤入力であれば直してください。
inputs.kind_assumed: >-
  {file:input} には人口の種別がないため国勢調査として読み込みましたが、{sign}。data/{side} に
  `constants: {{kind: register}}`（住民基本台帳）、`estimate`（推計人口）、`census`（国勢調査）のいずれかを書いてください。
inputs.no_census.displaces: "{other:input} にある {year} 年の国勢調査を上書きしています"
inputs.no_census.yearly: "{year} 年と {next} 年の両方があります"
inputs.no_census.year: "{year} 年に国勢調査はありません"
inputs.no_census.day: 表題の基準日は {day:quoted} です

inputs.total_is_top: "{source:input}: {area:quoted} はほかの地域の合計なので、その上位の地域として読み込みました。"
inputs.total_among_areas: >-
  {source:input}: ほかの地域を合計すると {area:quoted} になるため、二重に数えているおそれがあります。合計であれば areas.csv
  で親（parent）にするか、その行を削除してください。そうでなければ areas.csv に地域の一覧を書いてください。
inputs.ends_differ: >-
  {source:input}: {origins:quoted_list} は移動前にだけ、{destinations:quoted_list}
  は移動後にだけあります。行と列で地域の表記をそろえるか、areas.csv に地域の一覧を書いてください。
inputs.ends_differ.wholly: >-
  {source:input}: 移動前（{origins:quoted_list}）と移動後（{destinations:quoted_list}）に共通の地域がなく、見出しが地域名でないおそれがあります。行と列で同じ地域名を使い、年齢や性別は別の列か見出し行に書いてください。
inputs.second_spelling: >-
  {source:input}: {area:quoted} は人口のあるどの地域とも一致せず、{other:quoted} とは別の地域として読み込みました。同じ地域であれば表記をそろえてください。
inputs.names_misfit: >-
  次のコードは都道府県として読み込みましたが、横にある名称と一致しません: {areas:quoted_list}。コードを直すか、areas.csv に地域の一覧を書いてください。
inputs.abroad_in_flows: >-
  {source:input}: 地域間移動（flows）は国内の移動なので、{label:quoted} との間の移動は除きました。国外との移動は international の表に入れてください。
inputs.beside_not_read.bad_cell: "{source:input} の世帯数または社会増減の列は、{line}行目に問題があるため読み込みません: {fault}"
inputs.beside_not_read.disputed: "{files:list} の {table} は同じ地域・年で値が異なるため、その値は読み込みません。正しい値を data/{table}.csv に書くか、一方のサイドファイルで priority を高くしてください。"
