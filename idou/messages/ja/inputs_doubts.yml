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
  data/{source}: 数値があるのに表の一部として読めない行が {count:,} 行あります（例: {line} 行目の {start:quoted}）。人数であれば、ほかの行と同じ形の見出しを付けてください。

inputs.parts_differ_from_total: &gap >-
  data/{source} の {line} 行目: 総数は {total} ですが、読み込んだ{parts}の合計は {summed} です（合わない総数は {count:,}
  個）。数値の誤入力、行の抜け、idou check が除外と表示する見出しがないか確認してください。
inputs.ages_far_from_total: *gap
inputs.parts.sex: 男女
inputs.parts.age: 各年齢
inputs.parts.area: 各地域
inputs.parts.within: " {whole} 内の各地域"
inputs.parts.column: 各列
