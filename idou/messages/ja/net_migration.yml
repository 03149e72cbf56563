one_census_only: "{level:word}の年齢別人口は1回の国勢調査分だけです。純移動の計算には2回分が必要です。"
