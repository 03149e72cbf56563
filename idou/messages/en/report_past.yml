report.headlines.title: "Today and ahead"
report.headlines.sheet: "Summary"
report.headlines.finding: "The population was {population:number} in {year} ({kind})."
report.headlines.finding_ahead: >-
  From {base_population:number} in {base_year}, it is projected to be {population:number} in {year}.
report.headlines.finding_both: >-
  From {base_population:number} in {base_year}, it is projected to be {population:number} in {year}, and
  {end_population:number} in {end_year}.
report.headlines.finding_other: "{item}: {result}."
report.headlines.population: "Population ({kind}, {year}, {who})"
report.headlines.change: "{change:signed.1}% since {earlier_year}."
report.headlines.census: "The {year} census counted {population:number}."
report.headlines.far_census: >-
  The {year} census found {population:number} living here, so many on the register may live elsewhere.
report.headlines.estimate: "idou's estimate for {year} is {population:number}."
report.headlines.item: "{name} ({period}, {who})"
report.headlines.events: "Births: {births:number}. Deaths: {deaths:number}."
report.headlines.of_everyone: "For all residents it was last known in {year}: {amount:signed}."
report.headlines.social_register: "It includes moves abroad and the register's other entries."
report.headlines.social_moves: "It is the sum of the recorded moves, and not a register's own social change."
report.headlines.within_country: "Net moves within the country in {period} ({who}): {amount:signed}."
report.headlines.in_and_out: "{in_migrants:number} moved in and {out_migrants:number} out."
report.headlines.not_abroad: "Moves abroad are not included."
report.headlines.abroad: "That leaves out net moves from abroad: {net_from_abroad:signed} in {year} alone."
report.headlines.ageing: "Aged 65 and over ({kind_name}, {year})"
report.headlines.aged: "{aged_65_up:number} people ({who})."
report.headlines.projection: "Projected for {year} ({label})"
report.headlines.from_base: "{growth_rate:signed.1}% from {base_population:number} in {base_year}."
report.headlines.at_end: "For {end_year} it is {end_population:number}."
report.headlines.uncertain: "It is of residents alone, and very uncertain."
report.headlines.interval: "80% interval: {lower_80:number} to {upper_80:number}."
report.headlines.no_interval: "It has no interval, so its error is not known."
report.headlines.width_borrowed: "Its width is borrowed from areas of this size elsewhere."
report.headlines.width_baseline: "Its width does not allow for the assumptions being wrong."
report.headlines.reference: "Projected for {year} ({reference_name})"
report.headlines.by_ipss: "As published by Japan's National Institute of Population and Social Security Research."
report.headlines.by_others: "As published by its makers."
report.headlines.summed: "It is the sum of the areas within."
report.headlines.no_projection: "Projection"
report.headlines.none: "None"
report.headlines.nobody_in_base: "Nobody was counted here in {base_year}, so there is nobody to project from."
report.headlines.until: "The last count here is of {year}: a disaster or any other change since then is not in it."
report.headlines.cautions: "Read the cautions at the end before you quote a figure."

report.population.title: "Population, counted and projected"
report.population.sheet: "Projection"
report.population.unit: "Persons"
report.population.across: "Year"
report.population.needs: "Two counts of residents, by sex and five-year age for the best methods"
report.population.band: "The shaded band is the 80% interval: four times in five, the outcome should fall within it."
report.population.about: "On the projection: "
report.population.same: "For {year} it equals {reference}."
report.population.below: "For {year} it is {gap:number} ({share:number.1}%) below {reference}."
report.population.above: "For {year} it is {gap:number} ({share:number.1}%) above {reference}."
report.population.follows: "It is built on {model}."
report.population.later_counts: >-
  This one also takes in the counts up to {counted_year}, and the gap is {early_gap:signed.1}% in {early_year}.
report.population.assumptions: "It has further assumptions, which are listed under the outlook."
report.population.own_rates: "The gap comes from different assumptions on births, deaths and moves."
report.population.fertility: "Its total fertility rate is {rate:number.2} in {period}."
report.population.within_true: "{reference} lies within its 80% interval."
report.population.within_false: >-
  {reference} lies outside its 80% interval. With so large a gap, do not rest a plan on either alone.
report.population.alone: "These data have no published projection of this area to set beside it."

report.history.title: "Population, as far back as the data go"
report.history.sheet: "Population"
report.history.unit: "Persons"
report.history.across: "Year"
report.history.needs: "Counts of people"
report.history.one: "{series}: the one count is {value:number}, in {x}."
report.history.steady: "{series}: the population went from {first_value:number} in {first_x} to {value:number} in {x}."
report.history.peak: >-
  {series}: the population was highest in {highest_x}, at {highest:number}, and was {value:number} in {x}
  ({change:signed.1}%).
report.history.kinds: >-
  A register counts those who are registered, and a census those who live here, on different dates. So they differ.

report.age_groups.title: "Three age groups"
report.age_groups.sheet: "Age groups"
report.age_groups.unit: "Persons"
report.age_groups.across: "Year"
report.age_groups.note: "People of unknown age are shared out."
report.age_groups.needs: "Counts whose age groups break at 15 and 65"
report.age_groups.finding: >-
  People aged 15–64 were {count:number} in {year}, and are projected to be {projected:number} in {end_year}.
report.age_groups.counted: "People aged 15–64 were {count:number} in {year}."
report.age_groups.scope: "{counted} up to {counted_until}, then projected"
report.age_groups.counted_scope: "{counted}"

report.ageing.title: "Share aged 65 and over"
report.ageing.sheet: "Aged 65+"
report.ageing.unit: "%"
report.ageing.across: "Year"
report.ageing.needs: "Counts whose age groups break at 65"
report.ageing.counted: "In {x}, {value:number.1}% were 65 or over ({series})."
report.ageing.ahead: "The share is projected to be {value:number.1}% in {x}."

report.pyramid.title: "Population by sex and age"
report.pyramid.sheet: "Sex and age"
report.pyramid.unit: "Persons"
report.pyramid.across: "Age"
report.pyramid.note: "The top bar has everyone of that age and over."
report.pyramid.needs: "Counts by sex and age"
report.pyramid.projected: "{year}, projected"
report.pyramid.scenario: "{year}, {label}"
report.pyramid.finding: "The largest group in {period} was aged {x}."
report.pyramid.other: "In the year drawn as an outline ({period}), it is {x}."

report.births_deaths.title: "Births and deaths"
report.births_deaths.sheet: "Births and deaths"
report.births_deaths.unit: "Persons"
report.births_deaths.across: "Year"
report.births_deaths.needs: "Yearly births and deaths"
report.births_deaths.finding: "In {last_year}, births were {births:number} and deaths {deaths:number}."
report.births_deaths.loss: "Deaths have exceeded births for {years} years in a row, as far as the data go."
report.births_deaths.gain: "Births have exceeded deaths for {years} years in a row, as far as the data go."

report.fertility.title: "Total fertility rate"
report.fertility.sheet: "Fertility"
report.fertility.unit: "Children per woman"
report.fertility.across: "Year"
report.fertility.note: >-
  It is the number of children that a woman would have at that year's rates. One that idou works out can differ from
  the official figure.
report.fertility.needs: "Births, and women by age"
report.fertility.finding: "The total fertility rate was {value:number.2} in {x}."
report.fertility.worked_out: "As idou works it out, the total fertility rate was {value:number.2} in {x}."
report.fertility.head: "That of {series} was {value:number.2}."

report.moves.title: "Moves within the country"
report.moves.sheet: "Moves"
report.moves.unit: "Persons"
report.moves.across: "Year"
report.moves.note: "Moves to and from abroad are not included."
report.moves.needs: "Counts of moves in and out"
report.moves.transitions: "People who lived elsewhere {years} years before"
report.moves.finding: "In {last_period}, moves within the country were a net {net:sign:loss|gain} of {net:size}."
report.moves.even: "In {last_period}, moves within the country were in balance."
report.moves.record: "Years of net loss since {first_year}: {losses} of {years}."
report.moves.record_of_periods: "Periods of net loss: {losses} of the last {years}."
report.moves.earlier_unknown: "Earlier years also hold moves from or to an unknown place."
report.abroad.title: "Moves to and from abroad"
report.abroad.sheet: "Moves abroad"
report.abroad.unit: "Persons"
report.abroad.across: "Year"
report.abroad.entries: "From abroad"
report.abroad.exits: "To abroad"
report.abroad.net_from_abroad: "Net from abroad"
report.abroad.finding: "In {x}, moves abroad were a net {value:sign:loss|gain} of {value:size} ({who})."
report.abroad.even: "In {x}, moves abroad were in balance ({who})."

report.change.title: "Change by births and deaths, and by moves"
report.change.sheet: "Change"
report.change.unit: "Persons"
report.change.across: "Year"
report.change.finding: >-
  Over {years} years ({period}), natural change adds up to {natural:signed}. {measure}: {social:signed}.

report.change_path.title: "The two kinds of change, year by year"
report.change_path.sheet: "Path of change"
report.change_path.unit: "Persons"
report.change_path.across: "Year"
report.change_path.note: "At the lower left, both deaths and moves take people away."
report.change_path.finding: "In {both} of these {years} years, the area lost people in both ways."

report.moves_by_age.title: "Net moves by age"
report.moves_by_age.sheet: "Moves by age"
report.moves_by_age.unit: "Persons"
report.moves_by_age.across: "Age"
report.moves_by_age.needs: "Moves by age"

report.move_rates.title: "Rates of moving in and out, by age"
report.move_rates.unit: "Per 100 residents"
report.move_rates.across: "Youngest age of the group"
report.move_rates.finding: "{series} peak at ages {ages}, at {value:number.2} per 100."
report.age_model.title: "Rates of moving out, with their model schedule"
report.age_model.unit: "Per 100 residents"
report.age_model.across: "Youngest age of the group"
report.age_model.finding: "People leave most at ages {ages}: {value:number.2} per 100."

report.partners.title: "Main origins and destinations"
report.partners.sheet: "Partners"
report.partners.unit: "Persons"
report.partners.across: "Area"
report.partners.note: "The areas with the most moves in both directions together, ten at most."
report.partners.needs: "Moves by origin and destination"
report.partners.gain: "The largest origin here is {highest_x} ({highest:number})."
report.partners.loss: "The largest destination is {highest_x} ({highest:number})."
report.partners.none: "No moves with these areas are recorded."

report.young_partners.title: "Where the young come from and go"
report.young_partners.sheet: "Young people's partners"
report.young_partners.unit: "Persons"
report.young_partners.across: "Area"
report.young_partners.gain: "At ages {ages}, the largest origin is {highest_x} ({highest:number})."
report.young_partners.loss: "The largest destination of the young is {highest_x} ({highest:number})."

report.cohort_migrants.title: "Net migration between two counts, by age"
report.cohort_migrants.sheet: "Net migration by age"
report.cohort_migrants.unit: "Persons"
report.cohort_migrants.across: "Age at the end"
report.cohort_migrants.note: >-
  It is each age group's change less its deaths: an estimate, and not a count of registered moves.
report.cohort_migrants.uncertain: "The groups are small or the period unusual, so these figures are rough."
report.cohort_migrants.relative: >-
  It is relative to all areas together, whose shared gain or loss from abroad is left out.
report.cohort_migrants.needs: "Two counts of residents by age, and a way to tell deaths from moves"

report.period_migrants.title: "Net migration between counts, by period"
report.period_migrants.sheet: "Net migration by period"
report.period_migrants.unit: "Persons"
report.period_migrants.across: "Period"
report.period_migrants.series: "Net migrants"
report.period_migrants.note: "It is estimated from the counts at both ends."
report.period_migrants.finding: >-
  Migration was a net {net:sign:loss|gain} of {net:size} in {period}, and a loss in {losses} of {periods} periods.
report.period_migrants.without_births: "These periods leave out children born in them: {periods:list}."

report.generation_rate.title: "The total net migration rate"
report.generation_rate.sheet: "Total net migration rate"
report.generation_rate.note: >-
  To find the rate, follow 100 children through life as if nobody died, and at each age let them come and go as people
  of that age did in the period. If 80 are left at the end, the rate is −20%. It does not depend on the area's size or
  ages, so areas can be compared.
report.generation_rate.needs: "Net migration by age, and enough residents at every age"
report.generation_rate.finding: >-
  If people went on moving as in {period}, migration alone would turn 100 born here into {left_over:number}.
report.generation_rate.relative: "That leaves out the gain or loss that all areas share, such as from abroad."
report.generation_rate.holds_errors: >-
  That is not all migration: it also holds errors in the death rates used, and changes in how fully people were
  counted.
report.generation_rate.boom: "That is a measure of a boom, and no real generation will grow so."
report.generation_rate.within_chance: >-
  But chance alone could give such a rate: it cannot be told from zero, and its rank says little.
report.generation_rate.from_childhood: >-
  If people went on moving as in {period}, migration alone would turn 100 young children here into {left_over:number}.
report.generation_rate.not_quoted: "The rate of {period} is not reliable, so it is not given."
report.generation_rate.rate: "Through life ({period}, {who})"
report.generation_rate.unreliable: "Not reliable"
report.generation_rate.error: "Chance alone moves it by about {standard_error:number.1} points (the standard error)."
report.generation_rate.country: >-
  What all areas share ({country_tnmr:signed.1}%, from moves abroad and errors in the data) is left out.
report.generation_rate.to_65: "Up to age 65"
report.generation_rate.to_65_means: "This is before deaths and moves into care blur it."
report.generation_rate.rank: "Rank, from the highest"
report.generation_rate.place: "{rank:number} of {ranked:number}"
report.generation_rate.among: "{among}: rank {rank:number} of the {ranked:number} with a comparable rate."

report.generation.title: "A generation's size through life"
report.generation.sheet: "Generation"
report.generation.unit: "Per 100 at the start"
report.generation.across: "Youngest age of the group"
report.generation.note: "Below 100, more of the generation have left than arrived."
report.generation.finding: >-
  The generation is smallest at ages {lowest_ages} ({lowest:number}), and largest at ages {highest_ages}
  ({highest:number}).

report.net_rates.title: "Net migration rates by age"
report.net_rates.unit: "% of the group at the start"
report.net_rates.across: "Youngest age at the end of the period"
report.net_rates.finding: "The lowest rate is {value:signed.1}% ({series}, ages {ages})."

report.generation_history.title: "The total net migration rate, period by period"
report.generation_history.sheet: "Rate by period"
report.generation_history.unit: "%"
report.generation_history.across: "Last year of the period"
report.generation_history.note: "Periods whose rate is not reliable, or is of another kind, are left out."
report.generation_history.finding: >-
  The rate was lowest in {lowest_period} ({lowest:signed.1}%), and highest in {highest_period} ({highest:signed.1}%).
