# Archives
inputs.nothing_in_archive: "読み込める形式のファイルが入っていません（中身: {files:quoted_list}）。展開して表を CSV で保存するか、data/ の外に移してください。"
inputs.not_in_archive: "{file:input} に {absent:quoted_list} というファイルはありません。次の中から指定してください: {files:quoted_list}"
inputs.damaged_archive: 展開できません（{cause}）。ダウンロードし直すか、展開してから置いてください。
inputs.unusual_compression: deflate 以外の方式で圧縮されています。展開してから置いてください。
inputs.too_large.archive: 展開すると上限の {limit:,.0f} MB を超えます。展開して、小さなファイルに分けてください。

# The side file's query
inputs.query_not_select: query には `select` 文を 1 つだけ書けます。`with` で始めることもでき、表 `cells` から読み取ります。
inputs.query_failed: query を実行できません（{cause}）。読み取れるのは表 `cells` だけで、その列は {columns:quoted_list} です。

# Dates and blanks
inputs.quarters_of_events: >-
  四半期ごとの件数です（{labels:quoted_list}）。読み込めるのは月別か年別なので、年別でダウンロードするか、補足ファイルの `query` で合計してください。
inputs.dates_are_years: "月ではなく 1 年分として読みました: {labels:quoted_list}"
inputs.one_month: >-
  {source:input}: {labels:quoted_list} の件数を、その月 1 か月分として読みました。1 年分の件数であれば、年だけを書いてください。
inputs.blank_keys: >-
  {source:input}: {line} 行目の {column} が空欄で、その上の行には値があります。空欄は「同上」ではなく総数として読みます。空欄を埋め、総数のつもりであれば「総数」と書いてください。

# PX and JSON-stat
inputs.not_px: PX ファイルとして不完全です（{keywords:list} がありません）。ダウンロードし直してください。
inputs.not_json_stat: JSON-stat として正しくありません。ダウンロードし直してください。
inputs.cells_missing: 分類の組み合わせは {stated:,} 通りですが、値は {found:,} 個です。ダウンロードし直してください。

# Other countries' tables
inputs.subject_in_doubt: >-
  表題に {words:quoted} とあり、全数の実績ではない可能性があります。全数であれば、data/{side} に `table: population`（または births、deaths、flows）と書いてください。
inputs.unknown_labels: >-
  {name:quoted} に意味の分からない項目があります（{labels:quoted_list}）。data/{side} の `labels` に、それぞれの意味か `ignore` を書いてください。
inputs.parts_added: >-
  {source:input}: {name:quoted} の {labels:quoted_list} を合計しました。これで全数にならない場合は、総数を含めてダウンロードしてください。全数であれば、data/{side}
  に `columns: {{{name:quoted}: sum}}` と書いてください。
inputs.columns_ignored.unknown: >-
  {source:input}: 次の見出しは意味が分からないため読みません: {columns:quoted_list}。data/{side} の `columns` に、それぞれの意味か `ignore` を書いてください。
inputs.misprint_assumed: "{source:input}: 移動先の {wrong:quoted} は、移動元の同じ位置にある {right:quoted} の誤記として読みました。"
inputs.estimate_assumed: >-
  {source:input} は国勢調査・推計人口・登録人口のどれか分からないため、推計人口として読みました。data/{side} に
  `constants: {{kind: estimate}}`（または census、register）と書いてください。
inputs.last_age_open: "{source:input}: 最後の年齢の人数が 1 つ前の年齢よりはるかに多いため、{age} として読みました。"
inputs.reference_month: >-
  {source:input} は {month} 月の人口です。推計や率の計算のため、idou.yml に `census_month: {month}` と設定してください。
inputs.events_to_reference_date: >-
  {source:input} の各年の件数は、人口の基準日までの 12 か月分です。idou.yml に `event_year: to_reference_date` と設定してください。
inputs.month_chosen: "各年の人口として {month} 月の値を使いました。別の月にするには data/{side} に `month: ...` と書いてください。"
inputs.areas_nested: "ほかの地域を含むため、重ねて合計しない地域: {areas:quoted_list}"

# The draft of a side file

# Layouts and publishers, as `idou check` names them
word.download: 統計データベースのダウンロード
word.any office: 作成機関は不明
word.sexes and ages in headers: 見出しに男女と年齢
inputs.not_px.cut: "PX ファイルが途中で切れています。DATA の終わりにセミコロンがなく、最後の値が欠けているおそれがあります。もう一度ダウンロードしてください。"
inputs.not_px.keys: "DATA の行が KEYS に合いません（{keys:quoted_list}）。もう一度ダウンロードしてください。"
inputs.empty_collection: "データセットへのリンクだけの JSON-stat コレクションです。各データセットをダウンロードしてください。"
inputs.web_page: "idou が読める表のない HTML または XML です。Excel で開き、xlsx か CSV で保存してください。"
inputs.web_page_form: "表のあるウェブページ"
inputs.archive_in_archive: "{file:input} の中のアーカイブは開きません: {files:quoted_list}。data/ に展開するか、data/{side} の `files: [NAME, ...]` でほかのファイルを選んでください。"
word.IPSS national projection, all variants: "日本の将来推計人口（全仮定）"
word.life tables of Japan: "生命表"
inputs.japan_not_assumed: "コード {areas:list} は日本の都道府県かもしれませんが、ほかに手がかりがないため、独自の地域として読みます。都道府県であれば idou.yml に `country: JP`、そうでなければ `country: none` と書いてください。"
inputs.same_people: "{file:input} の {first:quoted_list} と {other:input} の {second:quoted_list} は {year}年の合計がほぼ同じで、同じ人々を別の区割りで数えたものかもしれません。その場合、地域の合計は二重になります。そうであれば area_changes に対応を書き、そうでなければ areas.csv に地域を列挙してください。"
inputs.subtotals_left_out.divided: "{source:input}: {areas:quoted_list} は {parent} をほかの区分より粗く分けたものなので、二重に数えないよう除きます。"
inputs.not_restated.redrawn: "{city} の区は再編されたため、旧区（{areas:list}）は除きます。市の数値は再編をまたいで続きます。新しい区に組み替えるには、area_changes に割合を書いてください。"
inputs.draft.heading: "端末で質問に答えるには idou check --ask を実行してください。または下の行を data/{side} に書き、内容を確かめて、必要な ? を置き換えてください。"
inputs.draft.choices: "{question} 例: {choices}"
inputs.draft.choices.header: "{question} 例: {choices}。複数の列を合計する場合は、それぞれの末尾に part を付けてください。"
inputs.subtotals_left_out.twice: "{areas:quoted_list} は、より細かい地域と同じ人々を含むため、二重に数えないよう除きました。残す場合は、areas.csv に各地域とその親を書いてください。"
