report.ranking.title: "合計純移動率の順位"
report.ranking.sheet: "合計純移動率の順位"
report.ranking.unit: "%"
report.ranking.across: "地域"
report.ranking.finding: "移動により世代が小さくなる地域は、{ranked:number}地域中{losers:number}地域です。最高は{highest_x}（{highest:signed.1}%）、最低は{lowest_x}（{lowest:signed.1}%）です。"
report.ranking.left_out: "比較できる信頼性のある値がない{count:number}地域は除いています。"
report.ranking.boom: "+100%を超える値は、一時期の大きな転入が生涯続くと仮定したものです。"

report.parts_ranking.title: "域内の合計純移動率"
report.parts_ranking.sheet: "域内の順位"

report.map.title: "合計純移動率の地図"
report.map.note: "灰色は値のない地域です。"

report.level_map.title: "全国の合計純移動率の地図"
report.level_map.note: "灰色は値のない地域です。"

report.turns.title: "若い時期の移動と、その後の移動"
report.turns.across: "地域"
report.turns.to_20: "20～24歳まで（%）"
report.turns.after_20: "それ以降のU・Iターン（%）"
report.turns.note: "2つの合計が合計純移動率です。"
report.turns.finding: "若い時期は転出超過で、その後は転入超過の地域は、{areas:number}地域中{count:number}地域です。"

report.sex_ratio.title: "最終残存数性比"
report.sex_ratio.across: "地域"
report.sex_ratio.rate: "合計純移動率（%）"
report.sex_ratio.up: "女性100人に対して残る男性"
report.sex_ratio.finding: "移動の結果、女性より男性が多く残る地域は、{areas:number}地域中{count:number}地域です。"

report.neighbours_change.sheet: "他地域の人口"

report.neighbours_projection.sheet: "他地域の将来推計"

report.parts_change.sheet: "域内の人口"

report.parts_projection.sheet: "域内の将来推計"

report.group_change.title: "人口の増減"
report.group_change.finding: "{period}年に人口が減った地域は、{areas:number}地域中{falling:number}地域です。増減率は{lowest_name}の{lowest:signed.1}%から{highest_name}の{highest:signed.1}%までです。"
report.group_change.largest: "{year}年に最も人口が多いのは{name}（{count:number}人）です。"

report.group_projection.title: "将来推計人口"
report.group_projection.note: "各地域のレポートの冒頭と同じ将来推計です。"
report.group_projection.between_steps: "この年は推計の節目の間にあるため、総人口は前後の値からの補間で、年齢別の値はありません。"
report.group_projection.finding: "{period}年に人口が減る見込みの地域は、{areas:number}地域中{falling:number}地域です。増減率は{lowest_name}の{lowest:signed.1}%から{highest_name}の{highest:signed.1}%までです。"

report.parts_births.title: "出生と死亡"
report.parts_births.sheet: "域内の出生と死亡"
report.parts_births.finding: "{period}年に死亡が出生を上回った地域は、{areas:number}地域中{falling:number}地域です。"
report.parts_births.most: "{year}年の出生が最も多いのは{name}（{count:number}人）です。"
report.parts_births.pooled: "出生数の少ない地域の合計特殊出生率は、最長5年分をならした値です。"

report.parts_moves.title: "転入と転出"
report.parts_moves.sheet: "域内の転入と転出"
report.parts_moves.note: "転入・転出は国内の移動です。先頭行には域内どうしの移動を含みません。"
report.parts_moves.no_rate: "信頼性が低いか基準の異なる合計純移動率は示していません。"
report.parts_moves.finding: "{period}に転出超過だった地域は、{areas:number}地域中{falling:number}地域です。転入超過数は{lowest_name}の{lowest:signed}人から{highest_name}の{highest:signed}人までです。"
report.parts_moves.unknown_ends: "次の地域は住所地不詳の移動を含み、転入超過か転出超過かがそれに左右されることがあります：{names:list}。"

report.parts_grades.title: "影響度と分類"
report.parts_grades.sheet: "域内の影響度"
report.parts_grades.finding: "{year}年の時点で、移動の均衡のほうが出生率の上昇より人口を増やす効果が大きい地域は、{areas:number}地域中{count:number}地域です。"
report.parts_grades.not_firm: "idou が推計した年齢構成に基づく参考値を含み、公表値と異なることがあります。"

report.parts_map.title: "将来の人口増減率の地図"
report.parts_map.unit: "%"
report.parts_map.across: "地域"
report.parts_map.series: "人口増減率"
report.parts_map.note: "灰色は値のない地域です。"

report.cmi.title: "移動の多さ：国内移動率"
report.cmi.unit: "CMI（%）"
report.cmi.across: "年"
report.cmi.finding: "{x}年の地域間の移動は、人口100人あたり{value:number.2}人です（{series}）。"

report.mei.title: "移動の偏り：移動効果指数"
report.mei.unit: "MEI（%）"
report.mei.across: "年"
report.mei.finding: "{x}年は、移動の{value:number.1}%が転入と転出で相殺されずに残りました（{series}）。"

report.anmr.title: "人口分布への影響：総計純移動率"
report.anmr.unit: "ANMR（%）"
report.anmr.across: "年"
report.anmr.finding: "{x}年は、移動により人口の{value:number.3}%分の分布が変わりました（{series}）。"

report.impact_path.title: "国内移動率と移動効果指数の軌跡"
report.impact_path.across: "年"

report.age_profile.title: "年齢別の移動率"
report.age_profile.unit: "人口100人あたり"
report.age_profile.across: "年齢（階級の下限）"
report.age_profile.finding: "移動が最も多いのは{ages}で、100人あたり{value:number.2}人です（{series}）。"

report.distances.title: "移動距離の分布"
report.distances.unit: "移動者に占める割合（%）"
report.distances.across: "距離（km、階級の下限）"
report.distances.all: "全体"
report.distances.own: "この地域からの転出"
report.distances.finding: "{series}：平均{mean_distance_km:number} km、中央値{median_distance_km:number} km。"

report.ties.title: "地域間の結びつき：選択指数（移動選好度）"
report.ties.unit: "指数"
report.ties.across: "移動前の住所地"
report.ties.note: "縦が移動前、横が移動後の住所地で、移動の多い最大50地域を同じ順に並べています。1を上回る組合せは、人口規模から見込まれる以上に移動があります。灰色は移動の記録がない組合せです。"
report.ties.finding: "図の地域のうち最も結びつきが強いのは、{highest_x}から{series}への移動（{highest:number.2}）です。"

report.within_between.title: "転入超過率の内訳：上位地域の内と外"
report.within_between.across: "地域"
report.within_between.within: "上位地域内との転入超過率（%）"
report.within_between.between: "上位地域外との転入超過率（%）"
report.within_between.finding: "上位地域内からは転入超過で、その外へは転出超過の地域は、{areas:number}地域中{count:number}地域です。"
