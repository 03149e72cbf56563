age_group_missing: "{start_year}～{year}年：期末に{ages:list}歳からの階級となるコーホートの人口がありません（国籍：{nationalities:word_list}、性別：{sexes:word_list}）。その純移動数と、それ以降の純移動生命表は空欄になります。欠けている人口を入力してください（該当者がいなければ0）。"
area_absent_from_census: "{year}年の国勢調査に年齢別人口がないため（国籍：{nationalities:word_list}、性別：{sexes:word_list}）、前後の期間は計算していません。合併や分割があった場合は area_changes に記入してください。"
areas_taken_as_country: "センサス生残率は、入力された地域を全国とみなして計算しています。全国の一部であれば、全国の人口も入力してください。入力しない場合、純移動は地域間の相対的な値になります。"
births_missing: "{start_year}～{year}年：出生数のない年があるため（国籍：{nationalities:word_list}、性別：{sexes:word_list}）、純移動生命表は期首の最年少の階級から始まります。"
births_split_by_sex: "{start_year}～{year}年：出生数が男女別でないため、設定 sex_ratio_at_birth で男女に分けました。"
census_survival_not_national: "{start_year}～{year}年：生残率の基準が全国の地域の{amount:.0f}%にとどまり（国籍：{nationalities:word_list}、性別：{sexes:word_list}）、それ以外の地域との移動が含まれません。全国の人口を入力してください。"
cohorts_do_not_chain: "{start_year}～{year}年：{ages:list}歳からの階級でコーホートが途切れているため（国籍：{nationalities:word_list}、性別：{sexes:word_list}）、それ以降の純移動生命表は空欄になります。欠けているコーホートを入力してください。"
deaths_do_not_fit_life_table: "{start_year}～{year}年：生命表から見込まれる死亡数{expected:,.0f}人に対し、記録された死亡数は{amount:,.0f}人です（国籍：{nationalities:word_list}、性別：{sexes:word_list}）。差が大きいため、生残率の補正には使っていません。単位と地域を確認してください。"
empty_start_cohort: "{start_year}～{year}年：期末に{ages:list}歳からの階級となるコーホートは期首人口が0で（国籍：{nationalities:word_list}、性別：{sexes:word_list}）、率を計算できません。純移動生命表は、人口が0の階級以降が空欄になります。"
interval_does_not_fit_ages: "{start_year}～{year}年：期首の年齢階級を{amount}年進めても期末の階級と一致しないため（国籍：{nationalities:word_list}、性別：{sexes:word_list}）、この期間は計算していません。各歳別の人口、期間の長さを割り切る幅の階級、または間隔が15年以内の5歳階級別人口を入力してください。"
life_table_borrowed: "{start_year}～{year}年：上位の地域の生命表を使っているため、生命表生残率法では死亡率の地域差が移動に含まれます。"
life_table_distant: "{start_year}～{year}年：生命表の年次が国勢調査から{amount}年離れているため、生命表生残率法では死亡率の変化が移動に含まれます。より近い年の生命表か、年齢別の死亡数を入力してください。"
no_life_table: "{start_year}～{year}年：この地域にも上位の地域にも生命表がないため、生命表生残率法と死亡数補正法は計算していません。"
one_census_only: "{level:word}の年齢別人口は1回の国勢調査分だけです。純移動の計算には2回分が必要です。"
one_census_only.stand_in: "{level:word}には{year}年の年齢別の{kind:word}があります。純移動の計算には、それより前の同じ種類の人口も必要です。"
periods_without_censuses: "年齢別の国勢調査が2回分ないため、原則として5年間隔の{kind:word}から純移動を計算しました。ほかの指摘にある「国勢調査」は、この人口と読み替えてください。"
possible_boundary_change: "{start_year}～{year}年：50～69歳の純移動がコーホート人口の{amount:+.0f}%に達しています。境界が変わった場合は、2回の国勢調査を同じ境界にそろえるか、area_changes に記入してください。"
rate_out_of_range: "{start_year}～{year}年：{ages:list}歳からの階級で、流出が人口を上回るか、流入が中央率の範囲を超えています（国籍：{nationalities:word_list}、性別：{sexes:word_list}）。それ以降の純移動生命表は空欄になります。公表値を入力する場合は、百分率ではなく割合にしてください。"
small_cohorts: "{start_year}～{year}年：期首人口が{amount:,.0f}人しかない階級があります（性別：{sexes:word_list}）。{fewest}人未満では合計純移動率が偶然に左右され、信頼できません。"
survival_ratio_not_used: "{start_year}～{year}年：{ages:list}歳からの階級の生残率は、連続する2回の国勢調査のどのコーホートにも一致しません（国籍：{nationalities:word_list}、性別：{sexes:word_list}）。end_age には期末の年齢を入力してください。"

caveat.no_rate: 人口が0、不明または範囲外のコーホートがあるため、合計は計算できません。
caveat.small_cohort: 人数のごく少ない年齢層があり、数人の動きで値が決まります。引用や順位付けには使えません。
caveat.disrupted: 中高年層の増減が極端で、境界の変更、災害、死亡率の大きな地域差などの影響が考えられます。引用や順位付けには使えません。
caveat.short_period: "期間が短く、年齢の補間の誤差が移動を上回ります。引用や順位付けには使えません。各歳別の人口を入力してください。"
caveat.chance: 偶然だけで世代の規模が3分の1以上変わりうる値です。引用や順位付けには使えません。
caveat.boom: 一時期の大きな転入が生涯続くと仮定した値で、実際の世代がこれほど増えるわけではありません。
caveat.old_ages: 65歳以降の増減が5ポイント以上を占め、死亡や施設入所の影響を受けています。65歳までの値のほうが確かです。
caveat.local_mortality: この地域自身の死亡数を使っていないため、死亡率の地域差が移動に含まれます。
caveat.relative: 全国を基準とした相対的な値で、全国に共通する移動による増減は含みません。
caveat.relative_to_part: 全国ではなく入力された地域全体を基準とした相対的な値で、それ以外の地域との移動は含みません。
caveat.absolute: 国際移動のほか、国勢調査の捕捉率の変化や生残率の誤差も含みます。
caveat.old_life_table: "生命表が人口の時点から5年を超えて離れているため、その間の死亡率の変化が移動として現れます。"
caveat.old_balanced: "死亡の年齢構成は、人口の時点から5年を超えて離れた生命表によるものです。"
caveat.published_rates: 公表された率に基づく値で、その定義に従います。
caveat.recorded_moves: 届出のあった国内の移動だけを数えています。
caveat.earlier_residence: 2回の国勢調査の両方で国内にいた人だけを数えています。
caveat.register: 国勢調査ではなく登録人口に基づく値で、届出のない移動は含みません。
caveat.estimate: 国勢調査ではなく推計人口に基づく値で、その推計が仮定した移動を反映します。
caveat.graduated: "人口の時点の間隔が年齢階級の幅と合わないため年齢を補間しており、移動の多い年齢がぼやけています。"
caveat.not_from_birth: 出生時ではなく、幼少期を起点としています。
caveat.build_again: 以前の版の idou で作成したデータです。引用する前に idou build を実行してください。
