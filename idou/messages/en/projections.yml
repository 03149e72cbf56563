# Findings
area_not_projected.total: >-
  The area has no population for {year}. Projections from that year leave it out, and with it any larger area whose own
  count they then miss. Give its count or, if it has merged, a row in area_changes.
area_not_projected.by_age: >-
  The area has no population by sex and five-year age for {year}. Projections by age from that year leave it out, and
  with it any larger area whose own count they then miss. Give its count by sex and age.
assumption_overtaken.partly: >-
  {source_file}, line {source_line} starts before {year}, up to which scenario {scenario} follows the counts. It acts
  from {year} on. To ask what would have happened, give the scenario a base_year.
assumption_overtaken.wholly: >-
  {source_file}, line {source_line} has no effect: scenario {scenario} follows the counts up to {year}. Give it later
  years or, to ask what would have happened, give the scenario a base_year.
borrowed_rates: >-
  There is no population by age for {earlier_year}: the area takes the rates of change of the nearest area above that
  has one, else of its level.
children_without_mothers: >-
  There are more children under five than the area's women can have borne, so its fertility is not scaled to all of
  them. Check its population by sex and age.
clipped_out_migration_table: >-
  From age {amount}, the independent probabilities of dying and of leaving add up to more than 1, and are scaled down.
  Set decrements to competing to avoid this.
clipped_population: >-
  Scenario {scenario} would go below zero, so {amount:,.1f} persons were added, as the component clipping. Assume fewer
  leavers, end it sooner, or choose another method.
disrupted_area: >-
  The count went from {earlier_population:,.0f} in {earlier_year} to {population:,.0f}, too far to last: the area takes
  the rates of change of the areas around it. If its boundary changed, say so in area_changes; if the change will go on,
  raise projection_disruption_factor.
earlier_rates: >-
  Scenario {scenario} starts from the count of {year}, which has none of its kind five years before. Its rates of
  change are those of the censuses up to {past_year}.
empty_base: >-
  The area is not projected: it had nobody in {base_year}. Its {kind:word} has {population:,.0f} people in
  {counted_year}, who may live elsewhere. To project those, load that count by sex and age for a year after {base_year},
  and add a scenario with that base_year.
implausible_growth: >-
  Scenario {scenario} multiplies the population by {amount:,.1f}. Its rates are unlikely to last: quote a shorter span,
  or hold the scenario to a control.
inherited_fertility: >-
  Fertility comes from a larger area, by the schedule of {schedule_area_name} for {schedule_year}, and is scaled to the
  area's children under five.
inherited_mortality: >-
  Mortality comes from a larger area, by the life table of {schedule_area_name} for {schedule_year}.
later_data: "Scenario {scenario} uses rates from after its base year, as there are none by then. It has no interval."
later_count_not_used: >-
  The register of {year} does not shape the projections from {base_year}: it counts other people, so only its change
  can. Give the register of all residents for both {base_year} and {year}. If the area has merged, say so in
  area_changes.
later_shock: >-
  The count changed by {amount:+.0f}% in one year. The projections take that once, and do not carry it on. If a boundary
  changed, say so in area_changes.
international_not_used.schedules: >-
  At level {level}, moves abroad are within the cohort ratios. To use international, give a life table and births by the
  mother's age by {year}.
international_not_used.years: >-
  At level {level}, moves abroad are what the transitions leave unexplained: international has no entries and exits of
  all nationalities together in the five years to {year}.
international_incomplete.shared: >-
  The area's moves abroad are its share, by population, of a larger area's. Give its own in international.
international_incomplete.missing: >-
  The methods that move people have no moves abroad by international for this area, as they have for others. Give its
  entries and exits in the five years to {year}, or those of an area above.
no_components: >-
  Scenario {scenario} projects by ratios between counts. With a life table and births by age, it would tell births,
  deaths and migration apart.
no_international_migration.balanced: >-
  Scenario {scenario} has no international migration: it balances net migration to zero, as if its {areas:,} areas were
  a closed country. balance_migration = false keeps their past gain or loss. For net immigration, assume migration,add
  with no area.
no_international_migration.moves: >-
  Scenario {scenario} has no international migration: {method} moves people within the country alone. Give
  international, with everyone's entries and exits in the five years to {year}, or assume migration,add with no area.
old_fertility: "Fertility is that of {schedule_year}, as there is no total to scale it to. Give the births of {year}."
old_mortality: >-
  Mortality is that of {schedule_year}, as there is no total to scale it to. Give the deaths of {year}, or a later life
  table.
old_moves: >-
  Scenario {scenario} moves people as they moved in {moves_year}. Give later moves by age, or choose recommended.
scaled_fertility: >-
  Fertility is the schedule of {schedule_area_name} for {schedule_year}, scaled to the area's own births.
scaled_mortality: >-
  Mortality is the life table of {schedule_area_name} for {schedule_year}, scaled to the area's own deaths.
uneven_period.short: >-
  At level {level}, the counts of {year} and {last_year} give the five-year rates, so chance and errors in the counts
  weigh more. Give an earlier count, or single ages.
uneven_period.long: >-
  At level {level}, the counts of {year} and {last_year} give the five-year rates. A long period blurs the peak ages of
  moving, and hides a recent change.
area_left_out.given: >-
  Scenario {scenario} leaves the area out, and any larger area with it: {rates} has no rates for it, or its population
  for {year} lacks their ages or nationalities. Give both, or choose another level.
area_left_out.yearly: >-
  Scenario {scenario} leaves the area out, and any larger area with it. Give its population for {year} by sex and single
  age, with no cell hidden.
area_not_followed: "{follows} has no figure for the area, so in scenario {scenario} it keeps the method's own rates."
control_cancels_assumption.population: >-
  In scenario {scenario}, the control {control} holds the population, so the assumptions cannot change it. To start from
  {control} and then let them act, move its name from the column control to follows.
control_cancels_assumption.births: >-
  In scenario {scenario}, the births_control {control} holds the births, so the fertility assumption cannot change them.
  Leave births_control empty; to start from a published projection, name it in follows.
given_rates_without_migration: >-
  {rates} lacks net migration rates for the area, and scenario {scenario} takes them as zero. Give them, or name the
  published results in follows.
method_left_out.flows: >-
  Left out at level {level}: {methods:all}. Give flows between the areas, over the same interval as their moves.
method_left_out.moves: >-
  Left out at level {level}: {methods:all}. Give moves in and out by age for every area, with no cell hidden, of one
  year or as five-year transitions.
method_left_out.fertility: >-
  Left out at level {level}: {methods:all}. Give births by the mother's age, for the areas or one above.
method_left_out.mortality: >-
  Left out at level {level}: {methods:all}. Give a life table or deaths by age, for the areas or one above.
method_left_out.earlier_ages: >-
  Left out at level {level}: {methods:all}. Give a population of the same kind by sex and five-year age, 1 to 15 years
  earlier.
headline_falls_back.earlier_ages: >-
  The headline is {method}, which is weaker than {preferred_method}. For that, give a population of the same kind by sex
  and five-year age, 1 to 15 years earlier.
headline_falls_back.ages: >-
  The headline is {method}, which is weaker than {preferred_method} and has no ages. Give the population of {year} by
  sex and five-year age up to 55+ or more, and an earlier one like it.
model_mortality: >-
  Scenario {scenario} has no life table, so a model one tells deaths from moves. Its deaths, and what an assumption
  about migration does, depend on that. See the settings model_life_expectancy_male and _female.
mother_ages_assumed: >-
  Scenario {scenario} takes the child-woman ratios of {rates} to count women aged 20-44. Say which they count in the
  column mother_ages.

# Why a projection has no interval
no_interval.base_year: "The base population is counted, not projected."
no_interval.later_data: "The scenario uses rates from after its base year, which no backtest had."
no_interval.given: "The rates are given, so no backtest can measure their error."
no_interval.nobody: "Nobody is projected, and the method cannot tell whether people will come."
no_interval.counted: "This year has been counted."
no_interval.too_far: "Backtests reach {longest} years ahead."
no_interval.little_history: >-
  Too little history: this method's interval needs {errors} past errors, from two base years or more.

# Where the width of an interval comes from
interval.borrowed: >-
  The width is borrowed: these data have too few past counts, so it is the one measured for areas of this size in Japan,
  the United States, Sweden and Iceland.
interval.baseline: >-
  The width is that of the baseline, without this scenario's assumptions, controls and options. It does not allow for
  their being wrong.
interval.borrowed_baseline: >-
  The width is that of the baseline, borrowed from areas of this size in Japan, the United States, Sweden and Iceland.
  It does not allow for this scenario's assumptions, controls and options being wrong.
interval.extended: "Past errors here reach {tried} years ahead. Beyond that, the width grows as it does in other places."

# The population vision
vision.class.self_sustaining: "self-sustaining"
vision.class.black_hole: "black hole"
vision.class.may_vanish: "may vanish"
vision.class.other: "other"
vision.baseline.rates: "Pattern 1 is computed from the rates of {name}, whose last ones go on."
vision.baseline.ages: >-
  Pattern 1 is {name}, in the age groups that it gives, up to {year}. Later years, and the split into births, deaths and
  moves, are idou's.
vision.baseline.totals: "Pattern 1 has the totals of {name} up to {year}. Its ages and later years are idou's."
vision.baseline.own: "Pattern 1 is idou's method {name}, not IPSS's projection, which is not loaded for this area."
vision.among_ipss: "To add up with IPSS's areas, it uses no later count."
vision.not_firm: >-
  Some figures rest on idou's own ages, and are not firm: {figures:word_all}. They may differ from published ones.
vision.above_target: >-
  Fertility is already above the target of {target:g} in some years, and the simulations do not lower it.
vision.nobody: "The area is not projected, as its base has nobody."
mortality_caveat.model: "With no life table, a model one tells deaths from moves."
mortality_caveat.old: "Its deaths come from the life table of {year}, with no deaths of the base year to scale it to."
mortality_caveat.old_scaled: >-
  Its ages at death come from the life table of {year}, scaled to the deaths of the base year.

# Faults that stop a build
scenarios.faults: "{count} {count:plural:problem|problems} in the scenarios:"
scenarios.fault: "{file:input}, {file:line} {line}: {words}"
scenario.no_population: "there is no population to start from. Give one in a population file."
scenario.level_not_counted: "level '{level}' has no population. Choose from: {levels:all}."
scenario.no_base_year: "base_year is empty, and no year suits the method. Choose from: {years:all}."
scenario.base_year_not_counted: "base_year {base_year} has no population. Choose from: {years:all}."
scenario.needs_ages: >-
  {method} from {base_year} at level {level} needs a population by sex and five-year age. Methods possible from that
  year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_earlier_ages: >-
  {method} from {base_year} at level {level} needs a population of the same kind by sex and five-year age, 1 to 15 years
  earlier. Methods possible from that year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_earlier_total: >-
  {method} from {base_year} at level {level} needs a population for an earlier year. Methods possible from that year:
  {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_mortality: >-
  {method} from {base_year} at level {level} needs a life table, or deaths by age. Methods possible from that year:
  {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_fertility: >-
  {method} from {base_year} at level {level} needs births by the mother's age. Methods possible from that year:
  {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_moves: >-
  {method} from {base_year} at level {level} needs moves in and out by age for every area, with no cell hidden, of one
  year or as five-year transitions. Methods possible from that year: {methods:all}. Base years possible for {method}:
  {method_years:all}.
scenario.needs_flows: >-
  {method} from {base_year} at level {level} needs flows between the areas, over the same interval as their moves.
  Methods possible from that year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_events: >-
  {method} from {base_year} at level {level} needs that year's births and deaths, and a past count, for every area.
  Methods possible from that year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.end_year: >-
  end_year {end_year} is not a whole number of steps after {base_year}. Choose from: {first_step},
  {second_step} ... {last_step}.
scenario.open_age: "open_age {open_age} is above what the populations allow. Choose up to {highest_open_age}."
scenario.decrements: "decrements applies to mtx alone. Leave it empty."
scenario.nothing_to_balance: "{method} has no migration by age to balance here. Leave balance_migration empty."
scenario.control_not_known: "control '{control}' is not in reference_projections. Choose from: {controls:all}."
scenario.control_not_usable: >-
  control '{control}' has no count at level {control_level} for {first_step}, {second_step} ... {end_year} in an area
  that the projected areas make up. Its levels are: {control_levels:all}.
scenario.births_control_not_known: >-
  births_control '{births_control}' is not in reference_births. Choose from: {births_controls:all}.
scenario.no_births_to_control: "{method} has no births by area and sex to control here. Leave births_control empty."
scenario.births_control_not_usable: >-
  births_control '{births_control}' spans no step from {base_year} to {end_year} in an area that the projected areas
  make up. Give births for both ends of a step.
assumption.scenario_not_known: "scenario '{scenario}' is not known. Choose from: {scenarios:all}."
assumption.no_rates: "{method} has no rates to change. Use a method with cohorts, such as recommended or nmr."
assumption.area_not_projected: >-
  area '{area}' holds none of the areas of scenario '{scenario}'. Name an area of level {level} that has a population in
  {base_year}, or one above it.
assumption.splits_open_group: >-
  age {age} splits the open group. Use ages below {open_age}, or an open group to {open_age}+.
assumption.years_outside: "the years lie outside the projection. Choose from {base_year} to {end_year}."
assumption.no_components: >-
  {method} cannot tell births, deaths and migration apart with these data. Multiply fertility at all ages, or add to
  migration; or give a life table and births by age, and use recommended or nmr.
assumption.no_gross_moves: "{method} has no {component}. Choose from: fertility, mortality, migration."
assumption.no_migration: "closed has no migration to change. Choose from: add, target."
assumption.no_net_rates: "{method} has no net rates. Change out_migration, or choose from: multiply, add, target."
assumption.no_trend: "{component} has no trend from {earlier_year} to extrapolate. Choose from: multiply, target."
assumption.covariate_not_known: "covariate '{covariate}' is not in covariates. Choose from: {covariates:all}."
assumption.covariate_has_gaps: >-
  covariate '{covariate}' has no value by {base_year} for area {areas_without_value:list}. Give one for every area that
  the assumption reaches.
assumption.covariate_does_not_vary: >-
  covariate '{covariate}' must vary across three areas or more. Or give its slope as value.
scenario.needs_year_before: >-
  yearly {method} from {base_year} at level {level} needs the same count by single age for {earlier_year}. Base years
  possible: {method_years:all}.
scenario.needs_single_ages: >-
  step_years 1 needs a population by sex and single age, with no cell hidden, at this level and base year. Give one, or
  leave step_years empty for five-year steps.
scenario.needs_given_base: >-
  no area of the rates '{rates}' has a population to start from at this level and base year. Give one by sex, in the
  rates' own age groups up to their open one, and by nationality if they are.
scenario.follows_not_known: "follows '{follows}' is not in reference_projections. Choose from: {controls:all}."
scenario.follows_not_usable: >-
  follows '{follows}' has no count after {base_year} in an area that the projected areas make up. Choose a level and a
  base year that it covers.
scenario.rates_not_known: "rates '{rates}' is not in projection_rates. Choose from: {rate_names:all}."
scenario.rates_are_five_year: >-
  step_years 1 needs single ages, and the rates '{rates}' have five-year ones. Leave step_years empty.
scenario.rates_are_yearly: "the rates '{rates}' are by single age and year. Write 1 in step_years."
scenario.rates_start_elsewhere: >-
  the rates '{rates}' have no step that ends in {first_step}: their first ends in {first_year}. Leave base_year empty,
  or choose a year in which one of their steps starts.
scenario.rates_open_age: >-
  open_age {open_age} is not that of the rates '{rates}'. Write {rates_open_age}, or leave it empty.
given_rates.age_does_not_fit: >-
  age {age} does not fit the other age groups of '{name}'. Give single ages or five-year groups throughout, up to one
  open group.
given_rates.no_open_group: "the ages of '{name}' end with {age}. End them with an open group from 55+, 60+ ... 100+."
given_rates.year_does_not_fit: >-
  year {year} is not a whole number of {width}-year steps after {first_year}. A step is as long as an age group is wide:
  give single ages for yearly rates.
given_rates.two_forms: >-
  '{name}' mixes two forms of rates. Give survival_ratio and net_migration_rate, with child_woman_ratio or
  fertility_rate; or death_probability and fertility_rate, with arrivals and rates of leaving.
given_rates.yearly_form: >-
  death_probability is for yearly steps, and '{name}' has five-year ages. Give single ages, or use survival_ratio and
  net_migration_rate.
given_rates.nationalities: >-
  nationality {nationality} does not fit the other rows of '{name}'. Give rates for both citizen and foreign, or for
  total alone.
given_rates.gap_in_years: >-
  '{name}' has no rates for {year} in area {area}, or none for one nationality. Give every step from its first year to
  its last.
given_rates.gap_in_ages: >-
  '{name}' has no survival_ratio or death_probability for area {area}, {year}, {sex:word}, from age {age}. Give every
  age group up to the open one.
given_rates.gap_in_fertility: >-
  '{name}' has no fertility_rate for area {area}, {year}, from age {age}, but has one for ages on both sides. Give it,
  as 0 if nobody gives birth.
given_rates.no_births: >-
  '{name}' has no child_woman_ratio or fertility_rate for area {area} in {year}. Give one of them.

# Rules of the input tables. Each goes on from a column and its value.
inputs.rule.step_years: "is no length of a step. Write 1 or 5."
inputs.rule.yearly_method: >-
  has no yearly steps. Choose from: {yearly_methods:all}; or leave step_years empty.
inputs.rule.no_rates: "has no rates. Put a name from projection_rates in the column rates."
inputs.rule.only_given: "is for the method given alone. Leave it empty."
inputs.rule.nothing_to_calibrate: "needs a method with cohorts. Choose recommended, or name it in control."
inputs.rule.no_probability: "is a probability over 1. If it is per cent or per thousand, divide by 100 or 1,000."
inputs.rule.not_per_person: >-
  cannot be a rate for each person. If it is per cent or per thousand, divide by 100 or 1,000.
inputs.rule.boys_per_100_girls: "is not boys per 100 girls. Write it like 105.2."
inputs.rule.children_of_both_sexes: >-
  has a child_woman_ratio, which counts boys and girls together. Write total, and give sex_ratio beside it.
inputs.rule.arrivals_by_sex: "has arrivals, which are persons. Give a row for each sex."

# Workbooks that are read by position
inputs.not_positional: >-
  is not laid out like the {layout}: {columns} columns from line {line}, each row with an area's code and its year. Use
  the workbook as published, or copy its rates into projection_rates.csv.
label.method: "{method:word}"
label.at_level: "{method:word}, by {level:word}"
label.yearly: "{method:word}, yearly"
word.method_recommended: "Recommended method"
word.method_nmr: "Net migration rates"
word.method_mtx: "Matrix of moves"
word.method_multiregional: "Multiregional"
word.method_pool: "Migrant pool"
word.method_ccr: "Cohort change ratios"
word.method_closed: "No migration"
word.method_trend: "Linear trend"
word.method_exponential: "Constant growth"
word.method_share: "Share of the nation"
word.method_no_cohort: "Without cohorts"
word.vision_grades: "the grades"
word.vision_stage: "the stage"
word.vision_class: "the class"
band_does_not_fit.open_group: >-
  The band {band} cuts through the open age group of every scenario, so it has no figures. Give a scenario a higher
  open_age, or change the band's ages.
band_does_not_fit.graduated: >-
  The band {band} cuts through five-year age groups, so its ages are graduated from them. Counts by single age and a
  scenario with step_years = 1 give closer figures.
