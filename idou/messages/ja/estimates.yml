word.term_births: 出生数
word.term_deaths: 死亡数
word.term_births_and_deaths: 出生数と死亡数
word.term_net_migrants: 転入超過数
word.term_in_migrants: 転入者数
word.term_out_migrants: 転出者数
word.term_entries: 入国者数
word.term_exits: 出国者数
word.term_foreign_net_migrants: 外国人の転入超過数
word.term_nationality_acquisitions: 国籍取得者数
word.term_nationality_losses: 国籍喪失者数

apportioned: "推計人口（{nationalities:word_all}）：暦年の{term:word}を、月数に応じて推計期間にあん分しました。"
from_one_year: "推計人口（{nationalities:word_all}）：推計期間にかかる2暦年のうち一方の{term:word}がないため、もう一方の年の数を使いました。"
split_by_sex: "推計人口（{nationalities:word_all}）：男女計の{term:word}を、出生性比または国勢調査の男女比で分けました。"
from_register: "推計人口（{nationalities:word_all}）：{term:word}は、在留外国人数の増減から求めました。"
by_register_growth: "推計人口（{nationalities:word_all}）：総数は国勢調査人口に登録人口の増減率を掛けて求めました。届出の件数で説明できない分は unrecorded_migrants として純移動に含めています。"
shared_by_census: "推計人口（{nationalities:word_all}）：全国の{term:word}を、国勢調査の人口比で各地域に配分しました。"
everyone_for_citizens: "推計人口（{nationalities:word_all}）：自国籍の{term:word}がないため、総数で代用しました。"
citizens_only: "推計人口（{nationalities:word_all}）：{term:word}は自国籍の人だけの数です。"
groups_split: "推計人口（{nationalities:word_all}）：年齢階級別の{term:word}を、各歳に均等に分けました。"
between_cohorts: "推計人口（{nationalities:word_all}）：発生時の年齢別の{term:word}を、その年齢を通過する2つのコーホートに分けました。"
without_ages: "推計人口（{nationalities:word_all}）：{term:word}に年齢の区分がないため、全年齢に配分しました。"
base_is_no_census: "推計人口（{nationalities:word_all}）：国勢調査がないため、入力された{kind:word}（最新のものと、それ以前のおおむね5年ごとのもの）を基準にしました。ほかの指摘にある「国勢調査」は、この人口と読み替えてください。"
totals_only: "推計人口（{nationalities:word_all}）：各歳別または5歳階級別の国勢調査人口がないため、年齢別には推計していません。"
citizens_not_prorated: "推計人口（{nationalities:word_all}）：国勢調査の外国人人口がないため国籍不詳をあん分できず、自国籍の人口が過少になるおそれがあります。population に nationality が foreign の行を加えてください。"
borrowed_ages.graduated: "推計人口（{nationalities:word_all}）：国勢調査の5歳階級別人口を補間して各歳に分けました。各歳別人口を使うと精度が上がります。"
borrowed_ages.life_table: "推計人口（{nationalities:word_all}）：死亡数に年齢の区分がないため、年次が最も近い生命表で各年齢に配分しました。"
borrowed_ages.old_life_table: "推計人口（{nationalities:word_all}）：死亡数の年齢配分に使った生命表が基準年から5年以上離れているため、高齢層がずれるおそれがあります。より近い年の生命表を入力してください。"
borrowed_ages.model_mortality: "推計人口（{nationalities:word_all}）：死亡数に年齢の区分がなく生命表もないため、標準的な死亡率の曲線で各年齢に配分しました。"
borrowed_ages.census_net_rates: "推計人口（{nationalities:word_all}）：移動数に年齢の区分がないため、直近2回の国勢調査の間の純移動率で各年齢に配分しました。"
borrowed_ages.register_net_rates: "推計人口（{nationalities:word_all}）：移動数に年齢の区分がないため、住民基本台帳の2時点の間の純移動率で各年齢に配分しました。"
borrowed_ages.estimate_net_rates: "推計人口（{nationalities:word_all}）：移動数に年齢の区分がないため、入力された推計人口の2時点の間の純移動率で各年齢に配分しました。"
borrowed_ages.moves_of_another_year: "推計人口（{nationalities:word_all}）：移動数に使える年齢の区分がないため、年次が最も近い年齢別の移動数をもとに配分しました。"
model_migration: "推計人口（{nationalities:word_all}）：移動者の年齢がわからないため標準的な曲線で配分しました。15〜34歳の人口は大きくずれるおそれがあります。1回前の国勢調査、5年離れた2時点の住民基本台帳人口、またはいずれかの年の年齢別移動数を加えてください。"
component_missing.moves: "推計人口（{nationalities:word_all}）：転入・転出の数がないため、移動による総数の増減を0としました。moves または flows を加えてください。"
component_missing.international: "推計人口（{nationalities:word_all}）：入国者数または出国者数がないため、その増減を0としました。international を加えてください。"
component_missing.foreigners: "推計人口（{nationalities:word_all}）：外国人の入国超過数がないため、推計に含まれていません。international に外国人の行を加えるか、foreign_residents を加えてください。"
component_missing.nationality_changes: "推計人口（{nationalities:word_all}）：国籍の取得・喪失の数（nationality_changes）がないため、その増減を0としました。"
chain_ended.census_year: "推計人口（{nationalities:word_all}）：{years:all}年の{term:word}がないため、{year}年から次の国勢調査まで推計できません。その年の数を加えてください。各年の数が基準日までの12か月間のものであれば、event_year: to_reference_date を設定してください。"
chain_ended.later: "推計人口（{nationalities:word_all}）：{years:all}年の{term:word}がそろっていないため、{year}年から次の国勢調査まで推計できません。足りない数を加えてください。"
chain_ended.not_begun: "推計人口（{nationalities:word_all}）：この時期の{term:word}がないため、{base_year}年の国勢調査からは推計していません。"
population_below_zero: "推計人口（{nationality:word}・{sex:word}）：増減を足すと{amount:,.1f}人になるため、次の国勢調査まで推計できません。国勢調査と動態の数が同じ範囲の人を数えているか確認してください。"
age_group_below_zero: "推計人口（{nationality:word}・{sex:word}）：{ages:all}歳から始まる年齢区分で人口が{amount:.3g}人になるため、空欄にしました。その年齢の死亡数と移動数を確認してください。"
whole_persons_not_found: "推計人口（{nationality:word}・{sex:word}）：地域計と年齢計の両方を保つ整数の組がないため、whole_persons は空欄です。population の列を使ってください。"
areas_differ_from_parent: "推計人口（{nationality:word}・{sex:word}）：内側の地域の合計は{summed:,.1f}人ですが、この地域自体の推計は{population:,.1f}人です。動態の合計が一致しているか、転入と転出が釣り合っているか確認してください。"
moves_do_not_cancel: "推計人口（{nationality:word}・{sex:word}）：各地域の年齢別転入超過数の合計が0から{amount:,.1f}人ずれており、比例補正で取り除かれます。最上位の地域が国全体でなければ、areas の level を country 以外にしてください。"
ages_margins_disagree: "推計人口（{nationality:word}・{sex:word}）：各地域の総数と上位地域の年齢別人口の合計が{amount:,.1f}人食い違っています。{parent} 内の地域には、次の国勢調査まで年齢別の推計がありません。動態の数を確認するか、ipf_max_gap を大きくしてください。"
ages_empty_margin: "推計人口（{nationality:word}・{sex:word}）：総数のうち{amount:,.1f}人を割り当てる年齢階級がありません。{parent} 内の地域には、次の国勢調査まで年齢別の推計がありません。転入者数・入国者数を年齢別に入れてください。"
ages_not_converged.refused: "推計人口（{nationality:word}・{sex:word}）：比例補正を{rounds}回繰り返しても{amount:.4g}人のずれが残りました。{parent} 内の地域には、次の国勢調査まで年齢別の推計がありません。ipf_max_rounds を大きくしてください。"
ages_not_converged.fixed_rounds: "推計人口（{nationality:word}・{sex:word}）：比例補正を{rounds}回繰り返しても{amount:.4g}人のずれが残りました。estimates_ipf_rounds の設定に従い、その時点の値を載せています。0にすると収束するまで繰り返します。"
ages_not_fitted_to_parent: "推計人口：この地域か内側の地域に年齢別人口がない、または総数が一致しないため、内側の地域はそれぞれの総数にだけ合わせました。"
flows_margins_disagree: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：合計が{amount:,.1f}人食い違うため、推計していません。flows と moves が同じ移動を数えているか確認してください。"
flows_empty_margin: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：ある男女・年齢の移動者{amount:,.1f}人を割り当てる地域の組がないため、推計していません。年齢別の moves と flows を照合してください。"
flows_not_converged: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：比例補正が収束せず{amount:.4g}人のずれが残るため、推計していません。ipf_max_rounds を大きくしてください。"
flows_too_large: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：{amount:,.0f}行になり estimated_flows_max_rows を超えるため、推計していません。必要ならこの設定を大きくしてください。"
flow_margin_not_usable.missing: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：移動表の{term:word}は{matrix_total:,.0f}人ですが、男女・年齢別の moves がそろっていないため、この向きの移動流は空欄です。足りない行を加えてください。"
flow_margin_not_usable.differs: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：移動表の{term:word}は{matrix_total:,.0f}人、男女・年齢別の moves では{given_total:,.0f}人のため、この向きの移動流は空欄です。両方の表を確認してください。"
flow_margins_reconciled: "推計移動流（{level:word}、{nationality:word}・{sex:word}、{basis:word}）：移動表の合計に合わせるために{adjusted:,.1f}人、年齢別の転入と転出を釣り合わせるために{imbalance:,.1f}人を調整しました。"
