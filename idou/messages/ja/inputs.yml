inputs.in_file: "{file:input}"
inputs.at_line: "{file:input} の {line} 行目"
inputs.frame: 表 {table}
inputs.on_lines: （該当 {count:,} 行）
inputs.nothing_published: 入力に {count} 件の問題があります。結果は更新していません。
inputs.more_alike: "{file:input}: 同様の問題がほかに {count:,} 件あります。"

inputs.cannot_open: 開けません（{cause}）。読み取れるようにするか、別の場所へ移してください。
inputs.unlisted_folder: フォルダーの中を参照できません。読み取れるようにするか、別の場所へ移してください。
inputs.irregular_file: 通常のファイルではないため開けません。別の場所へ移してください。
inputs.too_large: "{size:,.0f} MB あり、上限の {limit:,.0f} MB を超えています。ファイルを分割してください。"
inputs.too_large.unpacked: 展開すると {size:,.0f} MB になり、上限の {limit:,.0f} MB を超えます。ファイルを分割してください。
inputs.too_large.text: 文字列を展開すると {size:,.0f} MB になり、上限の {limit:,.0f} MB を超えます。ファイルを分割してください。
inputs.too_many_columns: "{count:,} 列あり、上限の {limit:,} 列を超えています。ファイルを分割してください。"
inputs.too_many_cells: セルが {count:,} 個あり、上限の {limit:,} 個を超えています。ファイルを分割してください。
inputs.stray_cells: 使用範囲が {count:,} セルあり、上限の {limit:,} セルを超えています。表から離れた不要なセルを削除するか、CSV で保存してください。
inputs.unknown_format: idou が読める形式ではありません。CSV、TSV、xlsx、xls、Parquet、DuckDB のいずれかで保存するか、data/ の外へ移してください。
inputs.zero_bytes: テキストファイルではありません（ゼロバイト文字を含みます）。ダウンロードまたは保存をやり直してください。
inputs.not_csv: CSV として読めません（{cause}）。引用符の対応を確認してください。
inputs.usual_encodings: UTF-8、UTF-16、cp932、EUC-JP
inputs.archive: 圧縮ファイルで、xlsx のブックではありません。展開するか、xlsx で保存してください。
inputs.damaged_workbook: ブックが壊れているか、途中で切れています。ダウンロードまたは保存をやり直してください。
inputs.unreadable_workbook: ブックとして読めません（{cause}）。Excel で開き、パスワードがあれば解除して保存し直してください。
inputs.not_parquet: 単純な表形式の Parquet ファイルではありません（{cause}）。書き出し直してください。
inputs.not_a_database: DuckDB のファイルではありません。書き出し直すか、data/ の外へ移してください。
inputs.damaged_database: DuckDB のファイルとして開けません（{cause}）。書き込み中のプログラムを閉じるか、書き出し直してください。
inputs.empty_database: 表もビューもありません。データを入れるか、data/ の外へ移してください。
inputs.unreadable_view: >-
  {name:quoted} を読めません（{cause}）。ビューが参照できるのは、このファイル内の表だけです。表として保存するか、data/{side} に `sheets: [表の名前, ...]` と書いてほかの表を指定してください。
inputs.frame_of_no_table: "この名前の入力表はありません。次の中から指定してください: {tables:all}"
inputs.not_a_frame: この {kind} は単純な表ではありません（{cause}）。入れ子のない pandas、Polars、Arrow の表を渡してください。
inputs.frames_have_no_side_file: データフレームに補足ファイルは付けられません。データフレーム自体を修正してください。
inputs.being_saved: 読み込み中に変更されました。保存が終わってから、もう一度実行してください。
inputs.not_json: JSON として読めません。ダウンロードし直すか、idou fetch ID で取得してください。
inputs.not_estat_json: >-
  項目名の付いた e-Stat API の統計表ではありません。metaGetFlg=Y を付けた getStatsData の応答を保存するか、data/ の外へ移してください。
inputs.empty_answer: e-Stat からの応答に値がありません（{said}）。ダウンロードし直すか、idou fetch ID で取得してください。
inputs.values_missing: 見出しでは {stated:,} 件のはずの値が {found:,} 件あります。ダウンロードし直すか、idou fetch ID で取得してください。

inputs.a_side_file: 補足ファイル
inputs.side_file_alone: 対応する表のない補足ファイルです。moves.csv なら moves.csv.yml のように名前を合わせ、1つの表に1つだけ置いてください。
inputs.not_an_encoding: は文字コードの名前ではありません。cp932 や cp1252 のように書いてください。
inputs.no_such_sheet: "{file:input} にシート {absent:quoted_list} はありません。次の中から指定してください: {sheets:quoted_all}"
inputs.no_such_line: header_line の {line} 行目は、{source:input} の先頭付近の空でない行ではありません。列名のある行を指定してください。
inputs.no_such_column: "{table} に列 {column:quoted} はありません。次のいずれかを書いてください: {columns:all}"
inputs.no_such_header: "{source:input} に見出し {name:quoted} はありません。次のいずれかを書いてください: {header:quoted_list}"
inputs.constant_is_column: constants の {column} は {source:input} の列にもあります。どちらか一方を削除してください。
inputs.side_key_unused: "{source:input} は {layout} として読むため、{keys:quoted_list} は使えません。補足ファイルから削除してください。"

inputs.empty_sheet: 中身がありません。見出し行を入れるか、削除してください。
inputs.missing_column: "{table} には列 {column} が必要です。今の見出しは {header:quoted_list} です。{remedy}"
inputs.either: "{first}、または {second}"
inputs.both: "{first} と {second}"
inputs.give_constant: "列を追加するか、data/{side} に `constants: {{{column}: ...}}` と書いてください。"
inputs.give_values: "列を追加するか、data/{side} に `values: 列名` と書いて、セルが何の値かを指定してください。"
inputs.give_header: "列を追加するか、data/{side} に `columns: {{見出し: {column}}}` と書いてください。"
inputs.repeated_column: 列 {column:quoted} が重複しています。1つだけ残してください。
inputs.misspelt_column: "{table} に列 {column:quoted} はありません。{meant} に直すか、削除してください。"
inputs.bad_header: 見出し {header:quoted} {fault}
inputs.ragged: >-
  見出しは {width} 列ですが、この行は {cells} 列です。すべての行の列数をそろえ、カンマを含むセルは引用符で囲んでください。ダウンロードしたファイルなら、ダウンロードし直してください。

inputs.unknown_survey: "{heading:quoted} は idou が対応していない統計です。必要な数値を自分の表に写すか、ファイルを data/ の外へ移してください。"
inputs.partial_title: 表題に {words:quoted} とあり、住民の一部だけを数えた表のようです。必要な数値を自分の表に写すか、ファイルを data/ の外へ移してください。
inputs.no_counts: "{survey:word} の表ですが、idou が使う人数がありません{found}。必要な数値を自分の表に写すか、ファイルを data/ の外へ移してください。"
inputs.it_has: （項目は {labels:quoted_list}）
inputs.only_blanks: 人数があるはずの場所に、空欄・記号・小計しかありません。必要な数値を自分の表に写すか、ファイルを data/ の外へ移してください。
inputs.no_year: "何年の表か分かりません。時間軸を含めてダウンロードするか、data/{side} に `constants: {{year: ...}}` と書いてください。"
inputs.no_kind: >-
  国勢調査・推計人口・住民基本台帳のどれか分かりません。ヘッダーを付けてダウンロードするか、data/{side} に `constants: {{kind: census}}` のように書いてください。
inputs.no_edition: "年の範囲が {survey:word} のどの版とも合いません。data/{side} に `constants: {{name: ...}}` と書いて名前を付けてください。"
inputs.parts_exceed: 移動者数が、内訳の地域の合計より {excess} 人少なくなっています。表をダウンロードし直してください。

inputs.bad_cell: "{column} の {cell:quoted} {fault}"
inputs.broken_rule: "{column} の {value} {fault}"
inputs.the_value: セル
inputs.empty_cell: は空欄です。値を入力してください。
inputs.not_a_number: は数値ではありません。数字だけを書くか、不明なら空欄にしてください。
inputs.negative: は負の数です。修正するか、不明なら空欄にしてください。
inputs.out_of_range: は範囲外です。{lowest:g} から {highest:g} の数値にしてください。
inputs.not_whole: は正しくありません。{lowest} から {highest} の整数にしてください。
inputs.not_a_year: は年として読めません。2020 や 令和2年 のように書いてください。
inputs.not_an_age: は年齢として読めません。37、20-24、85+、不詳、総数 のように書いてください。
inputs.age_as_date: は、Excel が日付に変えてしまった年齢階級です。セルの書式を文字列にして、年齢（5-9 など）を入力し直してください。
inputs.doubtful_mark: "は {whole} か小数か判断できません。小数点がどちらかを、data/{side} に `decimal: comma` または `decimal: point` と書いてください。"
inputs.point_among_commas: はピリオドを含みますが、ほかのセルの小数点はカンマです。数値の書き方をそろえてください。
inputs.unknown_area: に当たる地域がありません。修正するか、areas ファイルに追加してください。
inputs.ambiguous_area: >-
  という名前の地域が {count} つあります（{areas:list}）。コードで書くか、都道府県の列を加えるか、data/{side} に `within: 地域` と書いてください。
inputs.area_in: "{parent}の {area}"

inputs.conflict: >-
  {column} の {here} が、同じ区分の {file:input} の {line} 行目の {there} と食い違っています。どちらかを削除・修正するか、優先するファイルの <ファイル名>.yml に
  `priority: 1` と書いてください。
inputs.repeated_key: "{line} 行目と区分が重複しています。読み込まない列で区別されている場合は、行を合算するか、その列を削除してください。"
inputs.overlap: >-
  {column} の {age:quoted} が {file:input} の {line} 行目の {other:quoted} と重なり、細かい階級の合計とも一致しません。年齢区分を1通りにするか、どちらかのファイルを優先してください。
inputs.flow_overlap: 年齢 {age:quoted} が {file:input} の {line} 行目の {other:quoted} と重なっています。同じ年・同じ階層の移動は、年齢区分を1通りにしてください。
inputs.unknown_parent: parent の {parent:quoted} に当たる地域がありません。その地域の行を追加するか、コードを直してください。
inputs.parent_cycle: 地域 {area:quoted} の上位地域が循環しています（{chain}）。いずれかの parent を直してください。
inputs.level_repeated: 地域 {area:quoted} の階層 {level:quoted} が、上位の {ancestor:quoted} と同じです。階層ごとに別の名前を付けてください。
inputs.shares: >-
  old_area {area:quoted} の {year} 年の割合の合計が {total:g} です。合計を 1 にしてください。その地域が存続する場合は、自分自身への行を加えてください。
inputs.change_cycle: old_area {area:quoted} が、ほかの地域を経て自分自身に戻っています。いずれかの変更を直してください。
inputs.counted_too_late: >-
  地域 {area:quoted} は {end} 年になくなりましたが、{year} 年の人数があります。後継の地域と二重になるので、行を削除するか、area_changes の年を直してください。
inputs.restated_already: >-
  地域 {area:quoted} の {year} 年の値は合併前の地域の合計ですが、合併前の地域の行もあります。二重に数えないよう、どちらかの行を削除してください。

inputs.columns_ignored: >-
  {source:input}: {columns:quoted_list} は {tables:all} の列ではないため、読み込んでいません。必要な列なら見出しを直してください。不要なら data/{side} に
  `columns: {{見出し: ignore}}` と書いてください。
inputs.sheet_ignored: >-
  {source:input} はどの入力表にも当てはまらないため、読み込んでいません。読むシートは、data/{side} に `sheets: [シート名, ...]` と書いて指定できます。
inputs.side_key_repeated: "{file:input} の {line} 行目: {fault}今は最後の値を使っています。"
inputs.nationality_assumed: >-
  {source:input} には国籍の記載がないため、{until} 年までは日本人、それより後は外国人を含む総数として読みました。違う場合は data/{side} に
  `constants: {{nationality: citizen}}` と書いてください。
inputs.part_of_a_table: >-
  {source:input} には、表全体の {whole:,} 件のうち {first:,} 件目からの {count:,} 件の値しかありません。残りもすべて data/ に入れるか、idou fetch ID で全体を取得してください。
inputs.assumed_restated: >-
  {table}: {areas:quoted_list} には合併前の年の値がありますが、編入された地域の値がありません。編入された地域を含む値とみなしました。含まない場合は、旧地域の値を追加してください。
inputs.not_restated: "{table}: 合併前の地域の一部に値がないため、現在の境域に組み替えられない値があります。足りない地域の値を追加してください。"
inputs.not_restated.rates: "{table} は合算できないため、旧地域 {areas:quoted_list} を除きました。現在の地域の値を入力してください。"
inputs.restated: "{table}: {areas:all} の値を現在の境域に組み替えました。"
inputs.restated.flows: "flows: 合併した地域どうしの移動は、現在は同じ地域内の移動なので、転入・転出に数えません。"
inputs.overruled: >-
  {table}: {loser:input} より {winner:input} を優先しました。{column} は {rows:,} 行で異なり、差は最大 {gap} です（{line} 行目）。
inputs.overruled.ages: "{table}: {loser:input} の {rows:,} 行の代わりに、{winner:input} の年齢区分を使いました。"
inputs.markers_read: "{source:input}: {markers:quoted_list} は値不明として読みました。"
inputs.markers_read.dash: >-
  {source:input}: {markers:quoted_list} は値不明として読みました。「-」が 0 の意味なら、data/{side} に `dash: zero` と書いてください。
inputs.citizens_as_total: "{source:input}: 出生数と死亡数は日本人のものですが、総数として読みました。"
inputs.ages_not_comparable: "{source:input}: {year} 年の調査は数え年のため、総数だけを読みました。"
inputs.japan_assumed: areas ファイルがないため、コード 01〜47 を日本の都道府県として読みました。
inputs.areas_without_names: "次の市区町村は、どのファイルにも名前がなく、コードだけで判断しています: {areas:quoted_list}"
inputs.subtotals_left_out: "{source:input}: {areas:quoted_list} は市区町村の合計なので除きました。"

inputs.text_form: "{encoding} の{delimiter}区切りテキスト"
inputs.tabs: タブ
inputs.semicolons: セミコロン
inputs.bars: 縦棒
inputs.commas: カンマ
inputs.workbook_form: Excel ブック
inputs.parquet_form: Parquet
inputs.database_form: DuckDB データベース
inputs.described_by: "補足ファイル: {file}"
inputs.title: "表題: {title:quoted}"
inputs.from_title: 表題または名前から、{column} を {value:word} と判断
inputs.reference_projection: 参照推計 {name}
inputs.dash_is_zero: 「-」は 0
inputs.dash_is_no_value: 「-」は値なし
inputs.footnotes_left_out: "注記として除外: {count:,} 行"
inputs.labels_left_out: "idou が使う人数ではないため除外: {labels:quoted_list}"
inputs.areas_left_out: "小計または旧市区町村のため除外: {labels:quoted_list}"
