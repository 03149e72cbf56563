check.templates_made: |-
  {data} に各入力表のひな形を作りました。必要なものだけ使えばよく、独自のファイルも追加できます。
  公的統計のダウンロードファイルは、そのまま置けます。
  ファイルの読まれ方を確認するには: idou check {directory}
  計算するには: idou build {directory}

check.not_read: 読み込めませんでした（下の問題を参照）
check.no_rows: データ行なし
check.read_as: "形式: {layout}"
check.read_with_priority: "形式: {layout}、優先度 {priority}"
check.rows: "-> {table}: {rows:,} 行"
check.rows_of_years: "-> {table}: {rows:,} 行、{years} 年"
check.templates: "未入力のひな形: {files:all}"
check.warning: 警告
check.note: 注記
check.more_notes: "{kind}: 同様のものがほかに {count:,} 件あります（{issue}）。"
check.problems: 入力に {count} 件の問題があります。
check.areas: "地域: {levels:all}"
check.no_areas: "地域: なし"
check.level: "{level:word} {count:,}"
check.enough_for: この入力で計算できるもの
check.span: "{level:word} {years} 年"
check.mind_warnings: "上の警告を確認してください。数値が誤っているおそれがあります。このまま計算するには: idou build {directory}"
check.no_problems: "問題はありません。計算するには: idou build {directory}"

check.subject.populations: 人口
check.needs.populations: 人口（population）が必要
check.subject.life_tables: 生命表
check.needs.life_tables: 生命表（life_tables）か、年齢別の死亡数と人口が必要
check.subject.migration: 移動の指標
check.needs.migration: 転入・転出（moves）か地域間移動（flows）が必要。率には人口も必要
check.subject.migration_by_age: 年齢別の移動
check.needs.migration_by_age: 年齢別の転入・転出（moves）か地域間移動（flows）が必要
check.subject.flows: 地域間の移動
check.needs.flows: 地域間移動（flows）が必要
check.subject.distances: 移動距離
check.needs.distances: 地域間移動（flows）と、距離（distances）か areas の座標が必要
check.subject.net_migration: 純移動と合計純移動率
check.needs.net_migration: 男女・年齢別の国勢調査、登録人口、推計人口のいずれかが2回分必要
check.subject.estimates: 推計人口
check.needs.estimates: 男女・年齢別の国勢調査（なければ登録人口か推計人口）と、その後の出生数・死亡数が必要
check.subject.projections: 将来推計の基準年
check.needs.projections: 男女・年齢別の国勢調査、登録人口、推計人口のいずれかが2回分必要
