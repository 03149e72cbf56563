report.scenario_paths.title: "Population in each scenario"
report.scenario_paths.sheet: "Scenarios"
report.scenario_paths.unit: "Persons"
report.scenario_paths.across: "Year"
report.scenario_paths.finding: "The scenario “{series}” has {value:number} people in {x}."
report.scenario_paths.other: "“{series}” has {value:number} in {x}."

report.outlook.title: "The projection, year by year"
report.outlook.sheet: "Outlook by age"
report.outlook.finding: >-
  From {base_year} to {year}, children under 15 go from {base_children:number} to {children:number}, and people aged
  65 and over from {base_old:number} to {old:number}.
report.outlook.total: "From {base_year} to {year}, the population goes from {base:number} to {population:number}."
report.outlook.rounded: "Each figure is rounded on its own, so the ages may miss the total by one."

report.assumptions.title: "What each projection assumes"
report.assumptions.sheet: "Assumptions"
report.assumptions.finding: "A projection says what follows if its assumptions hold."
report.assumptions.described: "({description})"
report.assumptions.method: "It is made by: {method:word}."
report.assumptions.follows: "Its baseline follows {model}."
report.assumptions.held_to: "It is held to {model}."
report.assumptions.later_data: "It uses rates from after its base year."
report.assumptions.none: "No further assumption is made for this area."
report.assumptions.more: "There are {count:,} more."

report.vision.title: "Pattern 1 and the two simulations"
report.vision.sheet: "Simulations"
report.vision.unit: "Persons"
report.vision.across: "Year"
report.vision.pattern_1: "Pattern 1"
report.vision.simulation_1: "Simulation 1"
report.vision.simulation_2: "Simulation 2"
report.vision.finding: >-
  In {year}, pattern 1 has {pattern_1:number} people. With higher fertility there are {simulation_1:number}, and with
  moves in balance as well, {simulation_2:number}.
report.vision.explained: >-
  These are the three paths of a Japanese population vision. Pattern 1 is their baseline, and need not be the
  projection on the first page. In simulation 1 the total fertility rate rises to {fertility} by {by_year}. Simulation
  2 also has no net migration at any age.
report.vision.own_baseline: "Here pattern 1 is idou's own projection, carried on."

report.grades.title: "Grades of influence, and the stage of decline"
report.grades.sheet: "Grades"
report.grades.limits: >-
  Grades run from 1 to 5. They change at {natural}% for natural change, and at {social}% for migration. A slight fall
  is one of under {slight}%. These limits are idou's settings, and other bodies' may differ. The class is by the fall
  in women aged 20–39: A is under 20% with or without moves, B is half or more only without moves, C is half or more,
  and D is the rest. Its digit divides those further.
report.grades.finding: "These are the classes that Japan's population visions use."
report.grades.births_matter: "By {year}, higher fertility would add more people than moves in balance would."
report.grades.moves_matter: "By {year}, moves in balance would add more people than higher fertility would."
report.grades.moves_add: "Migration adds to this area, so with moves in balance it would have fewer people in {year}."
report.grades.natural: "Influence of natural change"
report.grades.social: "Influence of migration"
report.grades.stage: "Stage of decline, by those under 65"
report.grades.women: "Class by women aged 20–39"
report.grades.natural_means: "In {year}, simulation 1 is {influence:number.1}% of pattern 1."
report.grades.social_means: "In {year}, simulation 2 is {influence:number.1}% of simulation 1."
report.grades.stage_1: >-
  In pattern 1, from {base_year} to {year}, people under 65 fall and those older grow ({old_then:number} to
  {old_later:number}).
report.grades.stage_2: >-
  In pattern 1, from {base_year} to {year}, people under 65 fall and those older hold or fall slightly
  ({old_then:number} to {old_later:number}).
report.grades.stage_3: >-
  In pattern 1, from {base_year} to {year}, people under 65 fall, and so do those older ({old_then:number} to
  {old_later:number}).
report.grades.class: "It is classed as “{name}”."
report.grades.women_means: >-
  Women aged 20–39 change by {change:signed.1}% in 30 years, and by {closed:signed.1}% with no migration.
report.grades.not_firm: "It is idou's own calculation."

report.methods.title: "The same area by other methods"
report.methods.unit: "Persons"
report.methods.across: "Year"
report.methods.finding: >-
  For {year} the methods range from {least:number} ({least_name}) to {most:number} ({most_name}).
report.methods.agree: "For {year} all the methods give {most:number}."

report.accuracy.title: "Backtest: mean absolute error of area totals"
report.accuracy.unit: "%"
report.accuracy.across: "Years ahead"
report.accuracy.note: >-
  Each method was run from past counts with only what was known then. In brackets are its base years. Some periods are
  harder than others, so compare only methods with the same.
report.accuracy.series: "{method:word} ({bases})"
report.accuracy.finding: "{series} missed by {first_value:number.2}% on average, {first_x} years ahead."

report.goals.title: "What the goal would take"
report.goals.sheet: "Goals"
report.goals.own_fertility: "The scenario's own fertility"
report.goals.pair: "Fertility changed by {by_year}, and migrants"
report.goals.fertility_alone: "Fertility alone, changed by {by_year}"
report.goals.finding: >-
  Against the goal of {goal_population:number} in {year}, {label} has {scenario_population:number}.
report.goals.already_met: "So the goal is already met."
report.goals.out_of_reach_of_fertility: "No likely rise in fertility would reach it alone."
report.goals.fertility_not_known: "These data cannot tell what fertility would do."
report.goals.held_by_control: "That scenario is held to another projection, so no assumption changes it."
report.goals.takes: "With fertility unchanged, it takes {added_migrants:number.1} more net migrants a year."
report.goals.added: >-
  Each row meets the goal exactly. The migrants are on top of the scenario's, in every year from {evidence_year}.

report.estates.title: "New homes"
report.estates.sheet: "New homes"
report.estates.note: "The people are taken to come from outside. Their later children are not counted here."
report.estates.finding: "In {scenario}, {dwellings:number} new homes bring {occupants:number} people."

report.age_bands.title: "People and demand by age band"
report.age_bands.sheet: "Demand"
report.age_bands.unit: "Persons"
report.age_bands.across: "Year"
report.age_bands.people: "{band}, people"
report.age_bands.demand: "{band}, demand"
report.age_bands.finding: >-
  {choice}: in the scenario “{series}”, from {first_value:number} in {first_x} to {value:number} in {x}.
report.age_bands.graduated: "Single ages and years are worked out from five-year groups, so these figures are rough."

report.households.title: "Projected households"
report.households.sheet: "Households"
report.households.unit: "Households"
report.households.across: "Year"
report.households.all: "All households ({label})"
report.households.finding: "Households go from {first_value:number} in {first_x} to {value:number} in {x}."
