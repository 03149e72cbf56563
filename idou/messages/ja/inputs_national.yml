inputs.layout: "{layout:word}"
inputs.layout_of_survey: "{layout:word}（{survey:word}）"
inputs.provisional_figures: >-
  {source:input} の {years:list} 年の値には速報値があります。後で改定されるほか、出生数と死亡数には外国人などが含まれることがあります。確定値が公表されたら追加するか、該当する行を削除してください。

word.tidy: 1 行 1 件の表
word.wide: 横長の表
word.matrix: 行列の表
word.unnamed statistics: 名称のない統計
word.e-Stat download: e-Stat のダウンロード
word.e-Stat long CSV: e-Stat の縦長 CSV
word.e-Stat API JSON: e-Stat API の JSON
word.older e-Stat download: e-Stat の旧形式のダウンロード
word.e-Stat download without its heading: 表題のない e-Stat のダウンロード
word.census with unknowns imputed: 国勢調査（不詳補完値）
word.census time series: 国勢調査の時系列データ
word.census time series by sex: 国勢調査の時系列データ（男女別）
word.census time series in three age groups: 国勢調査の時系列データ（年齢 3 区分）
word.census time series in three age groups, with unknowns imputed: 国勢調査の時系列データ（年齢 3 区分、不詳補完値）
word.census of small areas: 国勢調査の小地域集計
word.census workbook: 国勢調査の統計表
word.census small areas: 国勢調査の小地域（町丁・字等）別の表
word.SSDSE: 教育用標準データセット（SSDSE）
word.System of Social and Demographic Statistics: 社会・人口統計体系
word.Statistics Dashboard: 統計ダッシュボード
word.dashboard download: 統計ダッシュボードのダウンロード
word.Population Estimates: 人口推計
word.Population Estimates workbook: 人口推計の統計表
word.IPSS national projection: 日本の将来推計人口
word.IPSS regional projection: 日本の地域別将来推計人口
word.IPSS regional projection in brief: 日本の地域別将来推計人口（概要）
word.IPSS regional projection of age shares: "日本の地域別将来推計人口（年齢別人口割合）"
word.IPSS regional projection of ages 75 and over: 日本の地域別将来推計人口（75 歳以上）
word.IPSS national results: 社人研の全国推計の結果
word.IPSS regional results: 社人研の地域別推計の結果
word.IPSS regional summary: 社人研の地域別推計の結果表
word.Report on Internal Migration: 住民基本台帳人口移動報告
word.long series of the Report on Internal Migration: 住民基本台帳人口移動報告の長期時系列表
word.Report matrix: 人口移動報告の移動前後の住所地別の表
word.Report workbook: 人口移動報告の統計表
word.Vital Statistics: 人口動態統計
word.Vital Statistics file: 人口動態統計のファイル
word.total fertility rates of the Vital Statistics: 人口動態統計の合計特殊出生率
word.Historical Statistics of Japan: 日本の長期統計系列
word.Historical Statistics table: 日本の長期統計系列の表
word.resident register: 住民基本台帳
word.register workbook: 住民基本台帳の統計表
