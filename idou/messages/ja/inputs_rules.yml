inputs.rule.born_after_change: は国籍が変わった年より後です。修正してください。
inputs.rule.no_birth_year: に対応する birth_year がありません。birth_year も入力してください。
inputs.rule.open_age: は5の倍数ではありません。55、60 … 100 のいずれかにしてください。
inputs.rule.no_control: に対応する control がありません。control に参照推計の名前を書くか、control_level を空欄にしてください。
inputs.rule.needs_value: には value が必要です。値を入力してください。
inputs.rule.takes_no_value: には value を指定できません。value は空欄にしてください。
inputs.rule.no_factor: は倍率として使えません。0 から 100 の値にしてください。
inputs.rule.no_share: は過去の変化に掛ける割合として使えません。0 から 2 の値にしてください（空欄は 1）。
inputs.rule.covariate: が covariate 列と合いません。covariate 列には、change が covariate の行にだけ指標名を書いてください。
inputs.rule.no_addition: には人数を加算できません。加算できるのは migration だけです。ほかには multiply を使ってください。
inputs.rule.no_target: には目標値を設定できません。目標値は fertility、mortality、migration に設定してください。
inputs.rule.in_migration: は in_migration には使えません。multiply を使ってください。
inputs.rule.no_fertility_rate: は合計特殊出生率としてありえない値です。0 から 15 の値にしてください。
inputs.rule.no_life_expectancy: は平均寿命としてありえない値です。20 から 110 の値にしてください。
inputs.rule.at_birth: は平均寿命（0歳の平均余命）の目標値です。age は空欄にしてください。
inputs.rule.no_deaths: では死亡がなくなってしまいます。0 より大きい倍率にしてください。
inputs.rule.fathers: には出生率がありません。sex は空欄にしてください。
inputs.rule.mothers_ages: には出生率がありません。母の年齢は 15-49 の範囲で指定してください。
inputs.rule.by_year: が from_year より前です。年の順序を直してください。
inputs.rule.until_year: では、仮定が適用される前に終わってしまいます。年の順序を直してください。
inputs.rule.unknown_in_projection: は将来推計には使えません。この行を削除してください。
inputs.rule.half_coordinate: の座標が片方しかありません。lat と lon の両方を入力してください。
inputs.rule.no_interval: には期間が必要です。5年前の常住地なら interval_years を 5 にしてください。
inputs.rule.interval_of_events: は移動件数（event）には使えません。1年ごとの件数にするか、basis を transition にしてください。
inputs.rule.month_of_transitions: は常住地の比較（transition）には使えません。月ごとに足し合わせられないので、month を削除してください。
inputs.rule.net_differs: が転入者数から転出者数を引いた値と合いません。修正するか、空欄にしてください。
inputs.rule.unknown_in_standard: は基準人口には使えません。この行を削除してください。
inputs.rule.years_reversed: が start_year より後になっていません。2回の国勢調査の年を入力してください。
inputs.rule.no_cohort: はコーホートの年齢ではありません。この行を削除してください。
inputs.rule.mixed_cohort: には、期間中に生まれた人とそれ以前に生まれた人が混ざっています。期末の年齢で書いてください（5年間の出生なら 0-4）。
inputs.rule.whole_cohort_lost: では、コーホートの人数を超える減少になります。パーセントではなく割合で書いてください（4分の1の減少なら -0.25）。
inputs.rule.born_after_death: は死亡した年より後です。修正してください。
inputs.rule.no_life_table_age: は生命表の年齢ではありません。この行を削除してください。
inputs.rule.survivors_grow: が1つ前の年齢より大きくなっています。生存数が増えることはないので、修正してください。
inputs.rule.ax_too_long: が年齢階級の幅を超えています。その階級で死亡した人が階級内で生きた平均年数を入力してください。
inputs.rule.five_year_ages: は将来推計の5歳階級に合いません。25-39 や 65+ のように書いてください。
inputs.rule.no_method: "に method がありません。次のいずれかを書いてください: {method:all}"
inputs.rule.no_goal: "に目標の人数がありません。達成したい人口を0より大きい数で書いてください。"
inputs.rule.no_dwellings: "に戸数がありません。戸数を書くか、行を削除してください。"
inputs.rule.not_per_dwelling: "には1戸当たりの人数（0～20）が必要です。団地全体の人数ではなく、0.3のような平均を書いてください。"
inputs.rule.count_or_share: "には人数か割合のどちらかが必要です。一方だけを書き、もう一方は空欄にしてください。"
inputs.rule.no_occupants_age: "は年齢を示していません。6-11 や 65+ のように書き、合計の行は入れないでください。"
inputs.rule.sexes_beside_total: "は男女計と男女別の両方に書かれています。どちらか一方にしてください。"
