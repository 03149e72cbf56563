report.warnings.title: "Cautions on these figures"
report.warnings.sheet: "Cautions"
report.warnings.finding: "Mind {count:plural:this|these} when you quote the figures."
report.warnings.own: "This area"
report.warnings.parts: "{names:list}"
report.warnings.scenarios: "Scenario: {names:list}."

report.warning.sums_differ: "In the source, a total differs from the sum of its parts. The total is used."
report.warning.count_missing: "The source lacks some counts, so the figures that need them are left blank."
report.warning.count_dates_differ: >-
  The counts are of different dates in the year, so a change between them is not over whole years.
report.warning.summed: "Its counts are the sum of the areas listed within it. If any is missing, they are too low."
report.warning.mortality_doubtful: >-
  Some data on deaths were implausible and were not used, so net migration and the projection are less certain.
report.warning.mortality_distant: >-
  Death rates of a distant year were used, so a change in mortality shows as migration.
report.warning.rough_estimate: >-
  idou's estimate for the years after the last count lacks some moves, or does not match its parts. It is rough.
report.warning.moves_incomplete: "The data hold only some of the moves, so moves in and out may be too low."
report.warning.moves_differ: "Two tables of moves disagree, or moves in and out do not balance over the country."
report.warning.unknown_ends: "Moves from or to an unknown place decide whether it gains or loses people."
report.warning.moves_include_abroad: >-
  Some counts of moves include moves abroad, although they are shown as within the country.
report.warning.other_period: "Some yearly figures are for a fiscal year or part of a year, not the calendar year."
report.warning.absent_from_census: >-
  These data have no census count by age for that year, so net migration is not given for the periods next to it.
report.warning.part_of_country: >-
  Net migration is relative to the areas in these data, and may miss moves to the rest of the country.
report.warning.rate_incomplete: >-
  Some ages cannot be followed from one count to the next, so a net migration rate is missing.
report.warning.boundary: >-
  A change of boundary, a disaster or an unusual wave of moves may distort the change in this period.
report.warning.not_projected: "The counts needed for a projection are missing, so some projections leave the area out."
report.warning.empty_base: >-
  Nobody lived here in the base year, so there is no projection. People on its register may live elsewhere, and so may
  those born, dying and moving in its records.
report.warning.partly_absent: >-
  Far fewer people live here than are on the register, as after an evacuation. The projection is of those who live
  here, does not know who will return, and is far less certain than its interval says.
report.warning.disrupted: >-
  The population changed too suddenly for that to last, so the projection takes the trend of the areas around it. It
  is very uncertain.
report.warning.assumption_idle: >-
  An assumption has less effect than it says, or none: the counts or another projection overrule it.
report.warning.band_rough: "An age band does not fit the ages projected, so its figures are rough or missing."
report.warning.fertility_doubtful: >-
  The projected births rest on an assumption about mothers that may not fit this area.
report.warning.clipped: >-
  In the projection, more would leave an age group than it has. That was corrected, so the figures are less certain.
report.warning.no_migration: "A projection has no rates of migration for this area, and assumes that nobody moves."
report.warning.weak_method: "The past counts are few or unevenly spaced, so the projection is less certain than usual."
report.warning.households_doubtful: "The rates behind the households do not fit this area well, so they are rough."
report.warning.implausible_growth: "A projection multiplies the population many times. Such growth is unlikely to last."
report.warning.abroad_rough: "The projection's moves abroad are a share of a larger area's, or are missing."
report.warning.later_count_not_used: >-
  The latest register could not be linked to the base count, so the projection does not reflect it.
report.warning.old_rates: >-
  The projection uses births, deaths or moves of earlier years, as recent ones are not in these data.
report.warning.unconfirmed: >-
  The reading of an input file has an open question, which whoever prepared this report can explain.

report.missing.title: "Not shown, as the data do not allow it"
report.missing.sheet: "Not shown"
report.missing.finding: "The data for this area do not allow {count:plural:one figure|these figures}."
report.missing.earlier_release: >-
  An earlier version of idou made these figures. The present one may give more from the same data.

report.definitions.title: "Definitions"
report.definitions.note: >-
  M is a count of moves, O of those out, D of those in, and P the population. l is a generation's size at an age.

report.settings.title: "Settings that were changed"
report.settings.sheet: "Settings"

report.sources.title: "Input files"
report.sources.sheet: "Sources"
report.sources.note: "The SHA-256 hash tells whether a file is the very one that was used."
report.sources.finding: >-
  This report was written on {year}-{month:02}-{day:02}, from figures that idou {version} worked out from {files}
  {files:plural:file|files}.
report.sources.content: "{tables:word_all}"

word.table_population: "population"
word.table_births: "births"
word.table_deaths: "deaths"
word.table_moves: "moves"
word.table_flows: "flows"
word.table_international: "moves abroad"
word.table_social_change: "social change"
word.table_households: "households"
word.table_reference_projections: "published projections"
word.table_life_tables: "life tables"
word.table_areas: "areas"
word.table_area_changes: "boundary changes"
word.table_scenarios: "scenarios"
word.table_scenario_assumptions: "assumptions"
word.table_population_goals: "goals"
word.table_developments: "new homes"
word.table_age_bands: "age bands"
word.table_headship_rates: "headship rates"
word.table_foreign_residents: "foreign residents"
word.table_distances: "distances"
word.table_residence_duration: "length of residence"
word.table_standard_populations: "standard populations"
word.table_nationality_changes: "changes of nationality"
word.table_survival_ratios: "survival ratios"
word.table_net_migration_rates: "net migration rates"
word.table_dwelling_occupants: "occupants of homes"
word.table_covariates: "other statistics"
word.table_reference_shares: "published shares"
word.table_reference_births: "published births"
word.table_institutional_population: "people in institutions"
word.table_projection_rates: "assumed rates"
word.IPSS: "IPSS"
