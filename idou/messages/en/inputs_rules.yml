# The rules of the input tables. Each goes on from a column and its value.
inputs.rule.born_after_change: is after the change. Correct it.
inputs.rule.no_birth_year: has no birth_year. Give birth_year too.
inputs.rule.open_age: is not a multiple of five. Write one of 55, 60 ... 100.
inputs.rule.no_control: has no control. Name a reference projection in control, or leave control_level empty.
inputs.rule.needs_value: needs a value. Give one.
inputs.rule.takes_no_value: takes no value. Leave value empty.
inputs.rule.no_factor: is no factor. Write 0 to 100.
inputs.rule.no_share: is no share of the past change. Write 0 to 2, or leave it empty for 1.
inputs.rule.covariate: does not fit the covariate column. Name a covariate where change is covariate, and nowhere else.
inputs.rule.no_addition: cannot be added to. Persons are added to migration. For the others, use multiply.
inputs.rule.no_target: takes no target. Set a target for fertility, mortality or migration.
inputs.rule.in_migration: does not apply to in_migration. Use multiply.
inputs.rule.no_fertility_rate: is no total fertility rate. Write 0 to 15.
inputs.rule.no_life_expectancy: is no life expectancy. Write 20 to 110.
inputs.rule.at_birth: is a life expectancy at birth. Leave age empty.
inputs.rule.no_deaths: would end all deaths. Write a factor above 0.
inputs.rule.fathers: has no fertility rates. Leave sex empty.
inputs.rule.mothers_ages: has no fertility rates. Name mothers' ages within 15-49.
inputs.rule.by_year: is before from_year. Put the years in order.
inputs.rule.until_year: ends the assumption before it applies. Put the years in order.
inputs.rule.unknown_in_projection: has no place in a projection. Remove the row.
inputs.rule.half_coordinate: has half a coordinate. Give lat and lon.
inputs.rule.no_interval: 'needs its interval. Give interval_years: 5 for residence five years ago.'
inputs.rule.interval_of_events: does not fit events. Give events year by year, or set basis to transition.
inputs.rule.month_of_transitions: 'does not fit transitions. Transitions do not add up over months: remove the month.'
inputs.rule.net_differs: is not in_migrants less out_migrants. Correct it, or leave it empty.
inputs.rule.unknown_in_standard: has no place in a standard. Remove the row.
inputs.rule.years_reversed: is not after start_year. Give the two censuses' years.
inputs.rule.no_cohort: is not the age of a cohort. Remove the row.
inputs.rule.mixed_cohort: 'mixes those born in the period with those born before it. Give each cohort''s age at the end of the period: 0-4 for five years'' births.'
inputs.rule.whole_cohort_lost: 'takes away more than the whole cohort. Give a proportion, not per cent: -0.25 for a loss of a quarter.'
inputs.rule.born_after_death: is after the death. Correct it.
inputs.rule.no_life_table_age: is not an age of a life table. Remove the row.
inputs.rule.survivors_grow: 'is higher than at the age before. Survivors cannot grow in number: correct it.'
inputs.rule.ax_too_long: is longer than its age group. Give the years lived in the group by those who die in it.
inputs.rule.five_year_ages: does not fit the five-year groups of a projection. Write it like 25-39 or 65+.
inputs.rule.no_method: "has no method. Write one of: {method:all}."
inputs.rule.no_goal: "has no count. Give the population to reach, above 0."
inputs.rule.no_dwellings: "has no number of dwellings. Give it, or delete the row."
inputs.rule.not_per_dwelling: >-
  needs its persons in one dwelling, from 0 to 20. Give a mean such as 0.3, and not the estate's total.
inputs.rule.count_or_share: "needs either a count or a share. Fill in one of the two, and leave the other empty."
inputs.rule.no_occupants_age: "names no ages. Write ages such as 6-11 or 65+, and leave totals out."
inputs.rule.sexes_beside_total: >-
  is given for both sexes together and for one apart. Keep the rows for each sex, or the one for both.
