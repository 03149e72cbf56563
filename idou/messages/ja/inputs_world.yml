# Archives
inputs.nothing_in_archive: "読み込める形式のファイルが入っていません（中身: {files:quoted_list}）。展開して表を CSV で保存するか、data/ の外に移してください。"
inputs.not_in_archive: "data/{file} に {absent:quoted_list} というファイルはありません。次の中から指定してください: {files:quoted_list}"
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
  data/{source}: {labels:quoted_list} の件数を、その月 1 か月分として読みました。1 年分の件数であれば、年だけを書いてください。
inputs.blank_keys: >-
  data/{source}: {line} 行目の {column} が空欄で、その上の行には値があります。空欄は「同上」ではなく総数として読みます。空欄を埋め、総数のつもりであれば「総数」と書いてください。
