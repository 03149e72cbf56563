title: Population and migration
heading: "{name}: population and migration"
subtitle: Who moves, what it does to a generation, and where the population is heading.
no_script: This report needs JavaScript to draw its charts. It uses no network.
synthetic: Synthetic data. These figures describe no real place.
synthetic_short: synthetic data
failed: This part could not be drawn.
held_at_edge: The most extreme 2% on each side are held at the edge.
no_value: no value
persons: "{count}"
about_persons: about {count}
year: "{year}"
ages: "{range}"
open_age: "{first}+"
comma: ", "
space: " "
birth: birth
transitions: "{years}-year transitions"
not_from_birth: from early childhood, not from birth
some_not_from_birth: some areas from early childhood
in_migrants: Moves in
out_migrants: Moves out

pickers: {area: Area, period: Period, year: Year of moves, sex: Sex, scenario: Scenario}
sexes: {total: both sexes, male: men, female: women}
nationalities: {total: all residents, citizen: citizens, foreign: foreigners}
kinds: {census: census, estimate: estimate, register: register}
levels:
  country: country
  region: regions
  prefecture: prefectures
  municipal_group: groups of municipalities
  municipality: municipalities
  ward: wards
  district: districts
  subdistrict: subdistricts
severities: {warning: Warning, note: Note}
survival_sources:
  balanced: balanced survival
  life_table: life-table survival
  census: census survival
  published_survival: published survival ratios
  published_rates: published rates
  recorded_moves: recorded moves
  earlier_residence: census question on earlier residence
axes:
  year: Year
  period: Period
  age: Age
  sex: Sex
  area: Area
  areas: Areas
  series: Series
  source: Source
  persons: Persons
  persons_a_year: Persons a year
  pyramid: Persons per five years of age

findings:
  population: Population ({year} {kind}, {who})
  population_change: "{change}% since {year}."
  tnmr: Total net migration rate ({period}, {sex})
  tnmr_means: At these rates, migration alone turns 100 people born here into {left}.
  tnmr_means_from_childhood: At these rates, migration alone turns 100 young children here into {left}.
  tnmr_is_unreliable: Not reliable
  rank: Rank {rank} of {areas}.
  tnmr_to_65: Up to age 65 it is {rate}%.
  standard_error: The standard error is {points} points.
  country_tnmr: The country's own rate is {rate}%.
  country_tnmr_and_65: The country's own rate is {rate}% ({to_65}% up to 65).
  boom: The highest assumes that one period's boom lasts a lifetime.
  net_moves: Net moves ({scope})
  in_and_out: "{arrivals} moved in and {departures} moved out."
  projection: Projected for {year} ({label})
  projected_change: "{change}% from {base_year}."
  interval: " 80% interval: {lower} to {upper}."
  no_interval: " It has no interval, so its error is not known."
  moves: Moves between {level} ({scope})
  intensity: "{cmi} per 100 people. "
  effectiveness: "{mei}% of them change where people live; the rest cancel out."
  losers: Areas that lose by migration over a lifetime ({period}, {sex})
  extremes: Highest is {highest}, lowest {lowest}.
  reliable_extremes: Of the areas with a reliable rate, the highest is {highest}, the lowest {lowest}.
  warnings: The data raised {count} warnings. Read the last section before you quote a figure.

sections:
  findings: {title: Main findings, link: Findings}
  profile: {title: The area's profile, link: Profile}
  areas:
    title: What migration does to a generation
    link: Areas
    lead: >
      The total net migration rate follows a generation from birth to old age at one period's rates of net migration,
      as if nobody died. At −20%, the generation ends a fifth smaller through migration alone. Where it can be, it
      is measured relative to the country as a whole.
  moves: {title: Migration across the country, link: Migration}
  future:
    title: Projections
    link: Projections
    lead: A projection says what follows if its assumptions hold. The backtest shows how far off each method has been.
  notes: {title: "Sources, assumptions and data issues", link: Sources}

cards:
  area_findings:
    title: The area
    needs: Needs a population, moves or flows file.
  national_findings:
    title: The country
    needs: Needs a population, moves or flows file.
  pyramid:
    title: Population by sex and age
    needs: Needs population by sex and age.
    note: The top bar is the open age group.
  change:
    title: Components of change
    needs: Needs population with yearly births and deaths, or two censuses by age.
    births: Births
    deaths: Deaths
    internal: Net moves
    other: Abroad and other
    total: Sum
    change: Change in population
    net_migrants: of which net migration
    yearly_note: For the twelve months to each year's estimate. A component that was not given is left out.
    census_note: Net migration is estimated from the counts at both ends of the period.
    without_births: In {periods} it leaves out the moves of children born in the period. The change counts everyone.
  net_rates:
    title: Net migration by age
    needs: Needs two censuses of population by age.
    age: Youngest age at the end of the period
    rate: Net migrants per 100 at the start
  survivors:
    title: A generation's size through life, by period
    needs: Needs two censuses of population by age.
    age: Youngest age at the end of the step
    lx: lx (1 at the start, no deaths)
    bold: "{period} in bold"
    note: Below 1, more of the generation has left than arrived.
  partners:
    title: Top origins and destinations
    needs: Needs flows between origins and destinations.
    partner: Other area
  area_ages:
    title: Moves in and out by age
    needs: Needs moves or flows by age, and population by age within a year of them.
    rate: Moves per 100 residents
  ranking:
    title: Areas by total net migration rate
    needs: Needs two censuses of population by age.
    to_20: To age 20–24
    after_20: Later (U- and I-turns)
    total: Total
    rate: Per cent of the generation
    last_age: Last age
    off_scale: Bars stop at the edge of the scale; their tooltips have the values.
    is_cut: the highest and lowest 25
    note: The number beside a name is its rank in the whole country. Areas whose rate is not reliable are left out.
  map:
    title: Map
    needs: Needs net migration or moves, and lat and lon in the areas file or outlines given with --geojson.
    tnmr: Total net migration rate (%)
    net_rate: Net moves per 100 residents
    note: Click an area to choose it. Grey has no value, or none that is reliable.
  sex_ratio:
    title: Final sex ratio
    needs: Needs two censuses of population by sex and age.
    tnmr: Total net migration rate (%)
    ratio: Men's final lx / women's
    note: Above 1, migration leaves more men than women.
  cmi:
    title: "How much people move: crude migration intensity"
    needs: Needs moves in and out, or flows, and population.
    unit: CMI (%)
  mei:
    title: "How one-sided moves are: effectiveness index"
    needs: Needs moves in and out, or flows.
    unit: MEI (%)
  anmr:
    title: "How much they redistribute: aggregate net migration rate"
    needs: Needs moves or flows, and population.
    unit: ANMR (%)
  path:
    title: Intensity against effectiveness, year by year
    needs: Needs moves in and out, or flows, and population.
    cmi: CMI (%)
    mei: MEI (%)
  age_profile:
    title: Migration by age
    needs: Needs moves or flows by age, and population by age within a year of them.
    rate: Moves per 100 people
  distances:
    title: Distance moved
    needs: Needs flows, and distances or lat and lon in the areas file.
    all: All moves
    from: From {name}
    km: Distance (km)
    share: Share of moves (%)
    summary: "{name}: mean {mean} km, median {median} km."
  preferences:
    title: "Ties between areas: preference index"
    needs: Needs flows between origins and destinations, and population within a year of them.
    origin: Origin
    destination: Destination
    index: Index
    note: Above 1, more people move than the two populations alone would give. A blank pair has no recorded moves.
  within_between:
    title: Net migration within the larger area, against net migration beyond it
    needs: Needs flows between smaller areas, such as municipalities, and their population.
    within: Within the larger area (per 100 residents)
    between: With other larger areas (per 100 residents)
  projections:
    title: Population by method and scenario
    needs: Needs a census of population by sex and age, and an earlier one or births and deaths.
    census: Census
    reference: "{reference} (reference)"
    interval: 80% interval
    base: from {base_year}
    band: The band is the 80% interval of {label}, from its method's past errors.
    no_band: The last year has no interval. {reason}
  projected_pyramid:
    title: Projected age structure
    needs: Needs a projection by sex and age.
    note: The outline is the base year. The top bar is the open age group.
  outcomes:
    title: Each scenario's last year
    needs: Needs a projection.
    headings: [Scenario, Year, Population, Change (%), 65+ (%), Women 20–39 (change %)]
  accuracy:
    title: "Backtest: mean absolute error of area totals (%)"
    needs: Needs three censuses or more of population by sex and age.
    method: Method
    bases: Base years
    horizon: "{count} years"
    reference: "{method} (reference)"
    note: >
      Each method was run from past censuses with only what was known then. In brackets is the number of base years
      averaged. Some periods are harder than others, so compare only rows with the same base years.
  sources:
    title: Input files
    needs: The data folder has no files.
    headings: [File, Table, Years, Rows]
  settings:
    title: Settings
    needs: No settings are recorded.
    headings: [Setting, Value]
    changed: "{value} (not the default)"
    version: idou version
  scenarios:
    title: Scenarios
    needs: Needs a projection.
    headings: [Scenario, Method and assumptions, Level, Years]
    assumptions: "assumptions: {assumptions}"
    control: held to {control}
    later_data: uses rates from after its base year
  area_issues:
    title: Data issues of this area
    needs: None were found.
    headings: [Kind, Issue, Example, Years, Count]
  issues:
    title: All data issues
    needs: None were found.
    headings: [Kind, Issue, Example, Years, Count]
    note: The table data_issue_details lists each one.
  definitions:
    title: Definitions
    needs: The glossary is empty.
    headings: [Indicator, Formula, Source]
