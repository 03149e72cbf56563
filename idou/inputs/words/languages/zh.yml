# Chinese, in simplified and traditional characters. `en.yml` explains the keys, and `ja.yml` has the words that it shares.
words:
  - {measure: population, words: [人口數, 总人口, 總人口, 常住人口, 年末人口, 年末常住人口, 户籍人口, 戶籍人口]}
  - {measure: births, words: [出生數, 出生人数, 出生人數, 出生人口]}
  - {measure: deaths, words: [死亡數, 死亡人数, 死亡人數, 死亡人口]}
  - {measure: count, words: [人數]}
  - {unit: "10000", words: [萬人]}
  - {words: [单位, 單位, 小计, 年末, 年底, 按性别分]}
totals: [合计, 总计, 總計, 总数, 總數, 计]
ages: {years: [岁, 歲], or_more: [及以上]}
axes:
  summed: [婚姻状况|婚姻狀況]
  age: [年龄|年齡]
  sex: ['^性[别別]']
  time: ['^(年份|年別|年底別|统计年份|統計期)$']
  area: ['^(地[区區]|省份?|[区區]域別?|縣市別?|鄉鎮市區)$']
patterns:
  whole_country: ['全[国國]']
  subject_follows: ['.*(别|分年龄|分性别)的?']
  partial_titles: [预测|推估|就业|家庭户]
  register: [户籍|戶籍]
  census: [普查]
  moving: [迁移|遷徙]
  rates: [比重|性别比]
