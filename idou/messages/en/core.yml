ages_prorated: >-
  {input}: ages were scaled to the total in {areas:,} {areas:plural:area|areas}, by at most {amount:.2f}% of it.
ages_far_from_total: >-
  {input}, {nationality} {sex}: the ages add to {known:,.0f} and the total is {total:,.0f}, so the ages were scaled to it.
  Check for a lost or repeated row. If many ages are unknown, give the office's imputed table where there is one.
count_missing.total: "{input}: the total has no count, so what needs it is null. Give it, as 0 if there is nobody."
count_missing.ages: >-
  {input}: no count for the ages from {ages:list}, so what needs it is null, and sums over areas lack it. Give it, as 0 if
  there is nobody. If the file leaves out its zeros, write `absent: zero` in its side file.
count_missing.moves: >-
  moves or flows: a count is blank or an age group is absent, so what needs it is null. Give it, as 0 if there is nobody.
parts_differ_from_total.areas: >-
  {input}, {nationality} {sex}: the areas within it add to {summed:,.0f}; the given {total:,.0f} is used. Check both
  against their source.
parts_differ_from_total.statistics: >-
  {input}, {nationality} {sex}: the areas within it add to {summed:,.0f}; the given {total:,.0f} is used. They are of
  other statistics, as a register that includes foreigners is beside vital statistics of citizens.
parts_differ_from_total.sexes: >-
  {input}, {nationality}: the sexes add to {summed:,.0f}; the given {total:,.0f} is used. Check both against their source.
summed_from_listed_areas: >-
  Its counts are sums over the areas listed within it, which are taken to cover it. If they do not, give its own counts.
incomplete_year: "{input}: some counts are given for fewer than twelve months, and so make no year."
area_not_known: "{input}: counts for the area {place:quoted} are in no area's yearly counts or life table."
unknown_nationality_not_prorated: >-
  population: citizens are given without foreigners, so people of unknown nationality are not spread over them.
life_table_not_usable: >-
  The given life table ({sex}) is left out. Make it run from age 0 to an open group, such as 85+, with no gap.
life_table_impossible.given: >-
  The given life table ({sex}) is left out: its death rate mx averages {amount:.3g} at ages 70 to 89, where real ones are
  about 0.02 to 0.4. Give mx and qx per person, not per 100 or 1,000, and lx and person_years with one radix.
life_table_impossible.deaths: >-
  No life table ({sex}) is made from its deaths: the death rate mx averages {amount:.3g} at ages 70 to 89, where real ones
  are about 0.02 to 0.4. Check that its population is in persons, not thousands.
few_deaths: >-
  A life table rests on only {amount:.0f} {amount:plural:death|deaths}: chance moves its life expectancy by years.
count_dates_differ: >-
  The series of kind {kind:word} has counts of different dates: those of {year} and {last_year} are {amount:.0f} months
  apart. Later counts in a projection allow for that, but rates and changes by year do not. Load counts of the same date
  in every year, and take the others out.
vital.published: "The fertility rate is the published one."
vital.borrowed_ages: >-
  The fertility rate is from total births, with the mothers' ages of {schedule_year} here or in a larger area.
vital.model_ages: "The fertility rate is from total births, with a model of the mothers' ages."
vital.pooled: "Births are few, so it is pooled over {first_year}-{last_year}."
vital.few_births: "Births are few, so it is much affected by chance."
vital.other_people: "Of the births, deaths and people, some are citizens alone and some everyone."
vital.births_by_age: "The fertility rate is from births by the mother's age, over the women counted."
