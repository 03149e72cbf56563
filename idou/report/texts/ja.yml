title: 人口と人口移動
heading: "{name}の人口と人口移動"
subtitle: 誰が移動し、それが一つの世代をどう変え、人口はどこへ向かうのか。
no_script: グラフの表示には JavaScript が必要です。通信は行いません。
synthetic: 合成データです。実在の地域の数値ではありません。
synthetic_short: 合成データ
failed: この部分は表示できませんでした。
held_at_edge: 両端の各2%の極端な値は、図の端に寄せています。
no_value: 値なし
persons: "{count}人"
about_persons: 約{count}人
year: "{year}年"
ages: "{range}歳"
open_age: "{first}歳以上"
comma: 、
birth: 出生
transitions: "{years}年前の常住地との比較"
space: ""
not_from_birth: 幼少期が起点
some_not_from_birth: 一部の地域は幼少期が起点
in_migrants: 転入
out_migrants: 転出

pickers: {area: 地域, period: 期間, year: 移動の年次, sex: 性別, scenario: シナリオ}
sexes: {total: 男女計, male: 男, female: 女}
nationalities: {total: 外国人を含む, citizen: 外国人を除く, foreign: 外国人}
kinds: {census: 国勢調査, estimate: 推計人口, register: 登録人口}
levels:
  country: 全国
  region: 地方
  prefecture: 都道府県
  municipal_group: 複数の市町村からなる地域
  municipality: 市区町村
  ward: 政令指定都市の区
  district: 地区
  subdistrict: 丁目・小字
severities: {warning: 警告, note: 注記}
survival_sources:
  balanced: 死亡数補正法
  life_table: 生命表生残率法
  census: センサス生残率法
  published_survival: 公表生残率
  published_rates: 公表純移動率
  recorded_moves: 移動の届出数
  earlier_residence: 前住地の調査
axes:
  year: 年
  period: 期間
  age: 年齢
  sex: 性別
  area: 地域
  areas: 地域数
  series: 区分
  source: 算出方法
  persons: 人
  persons_a_year: 人／年
  pyramid: 人（5歳階級あたり）

findings:
  population: 人口（{year}年{kind}、{who}）
  population_change: "{year}年に比べて{change}%。"
  tnmr: 合計純移動率（{period}年、{sex}）
  tnmr_means: この移動が続くと、ここで生まれた100人の世代は、移動だけで{left}人になります。
  tnmr_means_from_childhood: この移動が続くと、幼少期に100人の世代は、移動だけで{left}人になります。
  tnmr_is_unreliable: 信頼性が低い
  rank: "{areas}地域中{rank}位。"
  tnmr_to_65: 65歳まででは{rate}%。
  standard_error: 標準誤差は{points}ポイント。
  country_tnmr: 全国自体の率は{rate}%です。
  country_tnmr_and_65: 全国自体の率は{rate}%（65歳まででは{to_65}%）です。
  boom: 最高値は、一時期の大きな転入が生涯続くと仮定した値です。
  net_moves: 転入超過数（{scope}）
  in_and_out: 転入{arrivals}人、転出{departures}人。
  projection: "{year}年の将来推計（{label}）"
  projected_change: "{base_year}年に比べて{change}%。"
  interval: 80%予測区間は{lower}～{upper}人。
  no_interval: 予測区間はなく、誤差の大きさは不明です。
  moves: "{level}間の移動者数（{scope}）"
  intensity: 人口100人あたり{cmi}人。
  effectiveness: うち{mei}%が、転入と転出で相殺されずに人口分布を変えています。
  losers: 合計純移動率がマイナスの地域（{period}年、{sex}）
  extremes: 最高は{highest}、最低は{lowest}。
  reliable_extremes: 信頼できる値のある地域のうち、最高は{highest}、最低は{lowest}。
  warnings: データについて{count}件の警告があります。数値を引用する前に、末尾の節をご確認ください。

sections:
  findings: {title: 主な結果, link: 主な結果}
  profile: {title: 地域の姿, link: 地域の姿}
  areas:
    title: 人口移動は一つの世代をどう変えるか
    link: 地域比較
    lead: 合計純移動率は、ある期間の年齢別純移動率が続き、死亡がないとしたときに、一つの世代が出生から高齢期までに何%増減するかを表します。−20%なら、その世代は移動だけで2割少なくなります。可能な場合は、全国を基準とした相対的な値で示します。
  moves: {title: 全国の人口移動, link: 全国の移動}
  future:
    title: 将来推計
    link: 将来推計
    lead: 推計は、仮定どおりに推移した場合の人口です。各手法が過去にどれだけ外れたかは、事後検証の表に示します。
  notes: {title: 出典・仮定・データの注意点, link: 出典}

cards:
  area_findings:
    title: 地域
    needs: 人口（population）、転入・転出（moves）、地域間移動（flows）のいずれかが必要です。
  national_findings:
    title: 全国
    needs: 人口（population）、転入・転出（moves）、地域間移動（flows）のいずれかが必要です。
  pyramid:
    title: 人口ピラミッド
    needs: 男女・年齢別の人口（population）が必要です。
    note: 最上段は、その年齢以上の合計です。
  change:
    title: 人口増減の要因
    needs: 人口（population）と各年の出生（births）・死亡（deaths）、または2回分の年齢別国勢調査人口が必要です。
    births: 出生
    deaths: 死亡
    internal: 転入超過
    other: 国外移動など
    total: 合計
    change: 人口増減
    net_migrants: うち純移動
    yearly_note: 各年の推計時点までの1年間。入力のない要因は含みません。
    census_note: 純移動は、期首と期末の人口から推計した値です。
    without_births: "{periods}年の純移動には、期間中に生まれた子どもの移動を含みません。人口増減は全員を数えています。"
  net_rates:
    title: 年齢別の純移動率
    needs: 2回分の年齢別国勢調査人口（population）が必要です。
    age: 期末の年齢（階級の下限）
    rate: 純移動率（期首人口に対する%）
  survivors:
    title: 世代の大きさの推移（期間別）
    needs: 2回分の年齢別国勢調査人口（population）が必要です。
    age: 期末の年齢（階級の下限）
    lx: lx（当初を1、死亡なし）
    bold: 太線は{period}年
    note: 1を下回ると、その年齢までの転出が転入を上回っています。
  partners:
    title: 主な転入元と転出先
    needs: 地域間の移動者数（flows）が必要です。
    partner: 相手の地域
  area_ages:
    title: 年齢別の転入率と転出率
    needs: 年齢別の移動者数（moves または flows）と、前後1年以内の年齢別人口（population）が必要です。
    rate: 人口100人あたり（人）
  ranking:
    title: 合計純移動率の順位
    needs: 2回分の年齢別国勢調査人口（population）が必要です。
    to_20: 20～24歳まで
    after_20: それ以降（U・Iターン）
    total: 合計
    rate: 世代の大きさに対する%
    last_age: 最終年齢
    off_scale: 目盛りを超える値は端で止めています。値はカーソルを当てると表示されます。
    is_cut: 上位と下位の各25地域
    note: 地域名の横の数字は、全国での順位です。値の信頼性が低い地域は除いています。
  map:
    title: 地図
    needs: 純移動または移動者数と、地域（areas）の緯度・経度、または --geojson で指定する境界データが必要です。
    tnmr: 合計純移動率（%）
    net_rate: 転入超過率（%）
    note: クリックすると、その地域を選べます。灰色は、値がないか信頼性が低い地域です。
  sex_ratio:
    title: 最終残存数性比
    needs: 2回分の男女・年齢別国勢調査人口（population）が必要です。
    tnmr: 合計純移動率（%）
    ratio: 最終の lx の比（男／女）
    note: 1を上回る地域では、移動の結果、女性より男性が多く残ります。
  cmi:
    title: 移動の多さ：国内移動率
    needs: 転入・転出（moves）または地域間移動（flows）と、人口（population）が必要です。
    unit: CMI（%）
  mei:
    title: 移動の偏り：移動効果指数
    needs: 転入・転出（moves）または地域間移動（flows）が必要です。
    unit: MEI（%）
  anmr:
    title: 人口分布への影響：総計純移動率
    needs: 移動者数（moves または flows）と、人口（population）が必要です。
    unit: ANMR（%）
  path:
    title: 国内移動率と移動効果指数の軌跡
    needs: 転入・転出（moves）または地域間移動（flows）と、人口（population）が必要です。
    cmi: CMI（%）
    mei: MEI（%）
  age_profile:
    title: 年齢別の移動率
    needs: 年齢別の移動者数（moves または flows）と、前後1年以内の年齢別人口（population）が必要です。
    rate: 人口100人あたり（人）
  distances:
    title: 移動距離の分布
    needs: 地域間移動（flows）と、距離（distances）または地域（areas）の緯度・経度が必要です。
    all: 全体
    from: "{name}からの転出"
    km: 距離（km）
    share: 移動者に占める割合（%）
    summary: "{name}：平均{mean} km、中央値{median} km。"
  preferences:
    title: 地域間の結びつき：選択指数（移動選好度）
    needs: 地域間移動（flows）と、前後1年以内の人口（population）が必要です。
    origin: 移動前の住所地
    destination: 移動後の住所地
    index: 指数
    note: 1を上回る組合せは、人口規模から見込まれる以上に移動があります。空白は移動の記録がない組合せです。
  within_between:
    title: 転入超過率の内訳：県など上位地域の内と外
    needs: 市区町村など下位地域の間の移動者数（flows）と、その人口（population）が必要です。
    within: 上位地域内との転入超過率（%）
    between: 上位地域外との転入超過率（%）
  projections:
    title: 手法・シナリオ別の将来人口
    needs: 男女・年齢別の国勢調査人口（population）と、その前回の調査、または出生（births）・死亡（deaths）が必要です。
    census: 国勢調査
    reference: "{reference}（参考）"
    interval: 80%予測区間
    base: "{base_year}年基準"
    band: 帯は、過去の誤差から求めた{label}の80%予測区間です。
    no_band: 最終年には予測区間がありません。{reason}
  projected_pyramid:
    title: 将来の人口ピラミッド
    needs: 男女・年齢別の将来推計が必要です。
    note: 線は基準年です。最上段は、その年齢以上の合計です。
  outcomes:
    title: シナリオ別の最終年の人口
    needs: 将来推計が必要です。
    headings: [シナリオ, 年, 人口, 増減率 (%), 高齢化率 (%), 20–39歳 女性の 増減率(%)]
  accuracy:
    title: 事後検証：総人口の平均絶対誤差率（%）
    needs: 3回分以上の男女・年齢別国勢調査人口（population）が必要です。
    method: 手法
    bases: 基準年
    horizon: "{count}年後"
    reference: "{method}（参考）"
    note: 過去の国勢調査を基準に、当時わかっていたデータだけで推計し、実績と比べました。括弧内は平均した基準年の数です。時期によって難しさが異なるため、基準年が同じ行どうしで比べてください。
  sources:
    title: 入力ファイル
    needs: data フォルダにファイルがありません。
    headings: [ファイル, 表, 年, 行数]
  settings:
    title: 設定
    needs: 設定の記録がありません。
    headings: [設定, 値]
    changed: "{value}（既定値から変更）"
    version: idou のバージョン
  scenarios:
    title: シナリオ
    needs: 将来推計が必要です。
    headings: [シナリオ, 手法と仮定, 地域単位, 期間]
    assumptions: 仮定の変更{assumptions}件
    control: "{control} に合わせて補正"
    later_data: 基準年より後のデータを使用
  area_issues:
    title: この地域のデータの注意点
    needs: ありません。
    headings: [種別, 項目, 例, 年, 件数]
  issues:
    title: データ全体の注意点
    needs: ありません。
    headings: [種別, 項目, 例, 年, 件数]
    note: すべての項目は data_issue_details の表にあります。
  definitions:
    title: 指標の定義
    needs: 用語集がありません。
    headings: [指標, 計算式, 出典]
