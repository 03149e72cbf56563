# Japanese. `en.yml` explains the keys.
words:
  - {measure: population, words: [人口, 人口数, 常住者, 常住者(現住地による人口)]}
  - {measure: population, nationality: total, words: [総人口]}
  - {measure: population, age: 0-14, words: [年少人口]}
  - {measure: population, age: 15-64, words: [生産年齢人口]}
  - {measure: population, age: 65+, words: [老年人口, 高齢者人口]}
  - {measure: population, kind: estimate, words: [推計人口]}
  - {measure: projected_share, words: [総人口に占める, 人口の割合(%)]}
  - {measure: births, words: [出生数, 出生者数, 出生]}
  - {measure: deaths, words: [死亡数, 死亡者数, 死亡]}
  - measure: in_migrants
    words: [転入者数, 転入者, 転入数, 転入, 他都道府県からの転入者数, 他都道府県(他市町村)からの転入者数, 他市区町村からの転入者数,
            移動前の住所地別転入者数, 転入者数(国内)]
  - measure: out_migrants
    words: [転出者数, 転出者, 転出数, 転出, 他都道府県への転出者数, 他都道府県(他市町村)への転出者数, 他市区町村への転出者数,
            移動後の住所地別転出者数, 転出者数(国内)]
  - {measure: net_migrants, words: [転入超過数, 転入超過, 純移動数]}
  - {measure: within_area, words: [都道府県内移動者数, 都道府県(自都市)内移動者数]}
  - {measure: migrants, words: [移動者数, 都道府県間移動者数, 移動数]}
  - {measure: entries, words: [入国者数, 国外からの転入者数, 転入者数(国外)]}
  - {measure: exits, words: [出国者数, 国外への転出者数, 転出者数(国外)]}
  - {measure: foreign_residents, words: [在留外国人数]}
  - {measure: count, words: [人数, 値, 件数]}
  # A town's moves come in these two parts.
  - {part: within_region, words: [県内, 県内の移動, 県内から, 県内へ, 都内, 道内, 府内]}
  - {part: beyond_region, words: [県外, 県外との移動, 県外から, 県外へ, 都外, 道外, 府外]}
  - {part: within_city, words: [市内, 区間, 市内他区から, 市内他区へ, 他区から, 他区へ]}
  - {part: beyond_city, words: [市外, 市外から, 市外へ]}
  - {sex: male, words: [男, 男性, 男子]}
  - {sex: female, words: [女, 女性, 女子]}
  - {nationality: total, words: [国籍総数, 移動者, 外国人含む, 外国人を含む]}
  - {nationality: citizen, words: [日本人, 日本人移動者, 日本人住民]}
  - {nationality: foreign, words: [外国人, 外国人移動者, 外国人住民]}
  - {nationality: unknown, words: [日本人・外国人の別「不詳」, 国籍不詳]}
  - {age: unknown, words: [年齢不詳, 年齢「不詳」, 不詳]}
  - {unit: "100", words: [百人]}
  - {unit: "1000", words: [千人, "1,000人", 1000人]}
  - {unit: "10000", words: [万人]}
  - {unit: "1000000", words: [百万人]}
  - words: [確定値, の総数, 年齢「不詳」含む, 全域, 男女計, 男女, 男女別, 性別, 年齢, 母親の年齢, 母の年齢, 国籍, うち, 人, 件, 単位, 実数,
            観測値, 住民票記載数, 住民票消除数, 自然動態, 社会動態, 自然, 年間]
totals: [総数, 計, 合計, 総計]
ages: {years: [歳, 才], or_more: [以上], below: [未満], at_most: [以下]}
axes:
  ignored: ['補助コード|識別コード|市などの別|元号|和暦|階層|^2000年(?!.*含む)|^注[釈記]']
  origin: [移動前|前住地|前住所|5年前の常住|従前の|転入前|転入元|転出元|^転出区]
  destination: [移動後|現住地|^現住所|転出先|転入先|^転入区]
  others: ['父|夫|妻|(?<!人口・)世帯|子供|母の国籍|出生の?[年月]|生年(?!月日)|出生順位|期間|国籍・地域']
  age: [年齢]
  time: ['時間軸|調査年|西暦|^年次?$|^年度$|^年?月$|^年月日|^時点$']
  area: ['地域|都道府県|市区町村|市町村|全国|常住地|住所地|団体コード|^コード$']
patterns:
  codes: [コード$]
  months: [^月$]
  listed_again: ['再掲|^再 ?\d']
  part_of_the_above: ['^\(?うち']
  # Here the subject stands last, after all that the table is divided by.
  subject_follows: ['^([^(]|\([^)]*\))*別[の・]?']
  title_fillers: ['の推移|統計表?|一覧表?|表$|^第?\d[\d-]*表|[・、及び]*世帯数[・、及び]*|住民基本台帳(による|に基づく)?|現在|[【】]']
  partial_titles: ['\d+歳以上|就業者|通学者|昼間|従業地|世帯人員|人口集中地区|メッシュ|による死亡|乳児|嫡出|単産|複産|将来']
  estimate: [推計]
  register: [住民基本台帳|住基]
  census: [国勢調査|国調]
  moving: [移動者?数|移動人口|区間移動]
  mothers: [母の年齢]
  rates: ['率|割合|構成比|指数|性比|平均|密度|面積']
  life_tables: [生命表]
  infancy: ['\d ?\(?[日週月]']
  provisional: [速報]
