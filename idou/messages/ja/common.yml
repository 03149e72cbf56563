list.separator: "、"
list.empty: "（なし）"
list.and_more: "{items} ほか{more:,}件"

word.not_known: 不明
word.line: 行
word.row: 行
word.total: 総数
word.male: 男
word.female: 女
word.citizen: 自国籍
word.foreign: 外国籍
word.census: 国勢調査
word.estimate: 推計人口
word.register: 登録人口
word.country: 全国
word.prefecture: 都道府県
word.municipality: 市区町村
word.ward: 政令指定都市の区
word.district: 町・字
word.subdistrict: 丁目・小字
word.municipal_group: 複数の市町村からなる地域

grouped.years: "{example}同じ指摘が{years}年に計{findings:,}件あります。内訳は data_issue_details にあります。"
grouped.findings: "{example}同じ指摘が計{findings:,}件あります。内訳は data_issue_details にあります。"
grouped.areas: "{area_name}：{example}該当は{area_count:,}地域（{areas:list}）です。地域ごとの内容は area_issues() で見られます。"
grouped.areas_and_years: "{area_name}：{example}該当は{years}年の{area_count:,}地域（{areas:list}）です。地域ごとの内容は area_issues() で見られます。"
