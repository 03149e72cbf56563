# Findings
area_not_projected.total: >-
  The area has no population for {year}. Projections from that year leave it out, and with it any larger area whose own
  count they then miss. Give its count or, if it has merged, a row in area_changes.
area_not_projected.by_age: >-
  The area has no population by sex and five-year age for {year}. Projections by age from that year leave it out, and
  with it any larger area whose own count they then miss. Give its count by sex and age.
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
  The count went from {earlier_population:,.0f} to {population:,.0f} in five years, too far to last: the area takes the
  rates of change of the areas around it. If its boundary changed, say so in area_changes; if the change will go on,
  raise projection_disruption_factor.
implausible_growth: >-
  Scenario {scenario} multiplies the population by {amount:,.1f}. Its rates are unlikely to last: quote a shorter span,
  or hold the scenario to a control.
inherited_fertility: >-
  Fertility comes from a larger area, by the schedule of {schedule_area_name} for {schedule_year}, and is scaled to the
  area's children under five.
inherited_mortality: >-
  Mortality comes from a larger area, by the life table of {schedule_area_name} for {schedule_year}.
later_data: "Scenario {scenario} uses rates from after its base year, as there are none by then. It has no interval."
no_components: >-
  Scenario {scenario} projects by ratios between counts. With a life table and births by age, it would tell births,
  deaths and migration apart.
no_international_migration.balanced: >-
  Scenario {scenario} has no international migration: it balances net migration to zero, as if its {areas:,} areas were
  a closed country. balance_migration = false keeps their past gain or loss. For net immigration, assume migration,add
  with no area.
no_international_migration.moves: >-
  Scenario {scenario} has no international migration: {method} moves people within the country alone. For net
  immigration, assume migration,add with no area.
old_fertility: "Fertility is that of {schedule_year}, as there is no total to scale it to. Give the births of {year}."
old_mortality: >-
  Mortality is that of {schedule_year}, as there is no total to scale it to. Give the deaths of {year}, or a later life
  table.
scaled_fertility: >-
  Fertility is the schedule of {schedule_area_name} for {schedule_year}, scaled to the area's own births.
scaled_mortality: >-
  Mortality is the life table of {schedule_area_name} for {schedule_year}, scaled to the area's own deaths.

# Why a projection has no interval
no_interval.base_year: "The base population is counted, not projected."
no_interval.not_backtested: "No backtest has this scenario's assumptions, controls, options or later data."
no_interval.nobody: "Nobody is projected, and the method cannot tell whether people will come."
no_interval.too_far: "Backtests reach {longest} years ahead."
no_interval.little_history: >-
  Too little history: an interval needs {errors} past errors at {years} {years:plural:year|years}, from two base years
  or more.

# Faults that stop a build
scenarios.faults: "{count} {count:plural:problem|problems} in the scenarios:"
scenarios.fault: "data/{file}, line {line}: {words}"
scenarios.no_choices: (none)
scenario.no_population: "there is no population to start from. Give one in a population file."
scenario.level_not_counted: "level '{level}' has no population. Choose from: {levels:all}."
scenario.no_base_year: "base_year is empty, and no year suits the method. Choose from: {years:all}."
scenario.base_year_not_counted: "base_year {base_year} has no population. Choose from: {years:all}."
scenario.needs_ages: >-
  {method} from {base_year} at level {level} needs a population by sex and five-year age. Methods possible from that
  year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_earlier_ages: >-
  {method} from {base_year} at level {level} needs a population by sex and five-year age for {earlier_year}. Methods
  possible from that year: {methods:all}. Base years possible for {method}: {method_years:all}.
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
  {method} from {base_year} at level {level} needs one year's moves or flows by age for every area. Methods possible
  from that year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_flows: >-
  {method} from {base_year} at level {level} needs one year's flows between the areas. Methods possible from that year:
  {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.needs_events: >-
  {method} from {base_year} at level {level} needs that year's births and deaths, and a past count, for every area.
  Methods possible from that year: {methods:all}. Base years possible for {method}: {method_years:all}.
scenario.end_year: >-
  end_year {end_year} is not a whole number of five-year steps after {base_year}. Choose from: {first_step},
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
