validation.not_yaml: "YAML として読めません（{cause}）。`名前: 値` の形で書いてください。"
validation.unreadable: "YAML として読めません（{cause}）。`名前: 値` の形で書き、UTF-8 で保存してください。"
validation.not_a_mapping: "設定の一覧になっていません。`名前: 値` の形で、コロンの後に半角スペースを入れて書いてください。"
validation.given_twice: "{key} が2回書かれています。どちらか一方にしてください。"
validation.unknown_key: "{key} は{subject}の設定項目ではありません。使える項目: {meant:all}"
validation.bad_entry: "{key} {fault}"
validation.bad_value: "{key} の {value:quoted} {fault}"

validation.missing: がありません。追加してください。
validation.choice: "は使えない値です。次のいずれかを書いてください: {choices}"
validation.at_least: は小さすぎます。{limit} 以上にしてください。
validation.at_most: は大きすぎます。{limit} 以下にしてください。
validation.pairs: "には名前と値の組が必要です。{{名前: 値, 名前: 値}} の形で書いてください。"
validation.list: には一覧が必要です。[値, 値] の形で書いてください。
validation.single: には値が1つ必要です。コロンの後に書いてください。
validation.whole: は整数ではありません。整数を数字で書いてください。
validation.number: は数値ではありません。数字で書いてください。
validation.other: は正しくありません（{cause}）。修正してください。
