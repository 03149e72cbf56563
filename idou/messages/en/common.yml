list.separator: ", "
list.empty: "(none)"
list.and_more: "{items} and {more:,} more"

word.not_known: not known
word.line: line
word.row: row
word.total: total
word.male: male
word.female: female
word.citizen: citizen
word.foreign: foreign
word.census: census
word.estimate: estimate
word.register: register
word.country: country
word.prefecture: prefecture
word.municipality: municipality
word.ward: ward
word.district: district
word.subdistrict: subdistrict
word.municipal_group: group of municipalities

# One row of data_issues for all the findings of one cause.
grouped.years: "{example} There are {findings:,} such findings, for {years}: see data_issue_details."
grouped.findings: "{example} There are {findings:,} such findings: see data_issue_details."
grouped.areas: >-
  {area_name}: {example} This concerns {area_count:,} areas ({areas:list}): area_issues() gives each one's findings.
grouped.areas_and_years: >-
  {area_name}: {example} This concerns {area_count:,} areas ({areas:list}) in {years}: area_issues() gives each one's
  findings.
