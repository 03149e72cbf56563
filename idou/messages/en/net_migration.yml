age_group_missing: >-
  {start_year}-{year}: a census has no count for the cohorts that end the period at the ages from {ages:list}
  (nationality {nationalities:word_list}; sex {sexes:word_list}). Their net migrants are null, and so is the life table from there on.
  Give the missing counts, with 0 where there is nobody.
area_absent_from_census: >-
  No population by age in the census of {year} (nationality {nationalities:word_list}; sex {sexes:word_list}), so the periods next
  to it are left out. If the area was merged or split, say so in area_changes.
areas_taken_as_country: >-
  Census survival takes the areas given to be the whole country. If they are not, give its population too, or their net
  migrants are only relative to one another.
births_missing: >-
  {start_year}-{year}: births are lacking for some year (nationality {nationalities:word_list}; sex {sexes:word_list}), so the life table
  starts with the youngest at the first census.
births_split_by_sex: "{start_year}-{year}: births are given without sex, and are split by the setting sex_ratio_at_birth."
census_survival_not_national: >-
  {start_year}-{year}: survival is scaled to {amount:.0f}% of the country's areas
  (nationality {nationalities:word_list}; sex {sexes:word_list}), and misses moves to the rest. Give the whole country's counts.
cohorts_do_not_chain: >-
  {start_year}-{year}: a gap in the published cohorts, or in those the censuses match, at the ages from {ages:list}
  (nationality {nationalities:word_list}; sex {sexes:word_list}) makes the rest of that net-migration life table null. Give the
  missing cohorts.
deaths_do_not_fit_life_table: >-
  {start_year}-{year}: {amount:,.0f} deaths are recorded where the life table gives {expected:,.0f}
  (nationality {nationalities:word_list}; sex {sexes:word_list}), so balanced survival does not use them. Check their unit and area.
empty_start_cohort: >-
  {start_year}-{year}: nobody started in the cohorts that end the period at the ages from {ages:list}
  (nationality {nationalities:word_list}; sex {sexes:word_list}), so they have no rate. A life table is null from an empty step on.
interval_does_not_fit_ages: >-
  {start_year}-{year}: the age groups of the first census, {amount} years on, are not those of the second
  (nationality {nationalities:word_list}; sex {sexes:word_list}), so the period is left out. Give single
  ages, groups whose width divides the interval, or five-year groups from counts at most 15 years apart.
life_table_borrowed: >-
  {start_year}-{year}: the life table is that of an area above, so in life_table survival a difference in mortality counts as
  migration.
life_table_distant: >-
  {start_year}-{year}: the life table is {amount} years from a census, so in life_table survival a change in mortality counts
  as migration. Give a nearer one, or deaths by age.
no_life_table: "{start_year}-{year}: neither the area nor any above it has a life table, so there is no life_table or balanced survival."
one_census_only: The level {level} has one census by age, and net migration needs two.
one_census_only.stand_in: >-
  The level {level} has its {kind:word} by age for {year}, and net migration needs an earlier count of that kind.
periods_without_censuses: >-
  For want of two censuses by age, net migration is measured between counts of the kind {kind:word}, five years apart where
  there are such. What other findings say of censuses applies to those counts.
possible_boundary_change: >-
  {start_year}-{year}: net migration at ages 50-69 is {amount:+.0f}% of those cohorts. If the boundary moved, give both
  censuses on the same one, or say so in area_changes.
rate_out_of_range: >-
  {start_year}-{year}: a loss of more than everyone, or a gain too large for a central rate, at the ages from {ages:list}
  (nationality {nationalities:word_list}; sex {sexes:word_list}) makes the rest of that net-migration life table null. Published
  rates must be proportions, not per cent.
small_cohorts: >-
  {start_year}-{year}: a step starts with only {amount:,.0f} {amount:plural:person|people} (sex {sexes:word_list}). Under
  {fewest}, chance decides the total net migration rate, so it is not reliable.
survival_ratio_not_used: >-
  {start_year}-{year}: the survival ratios at the ages from {ages:list} (nationality {nationalities:word_list}; sex {sexes:word_list}) match
  no cohort of two consecutive censuses. end_age is the age at the second.

# The column caveat of total_net_migration_rates.
caveat.no_rate: There is no total, as a cohort is empty, missing or out of range.
caveat.small_cohort: "Do not quote or rank: a cohort is so small that a few people decide the rate."
caveat.disrupted: "Do not quote or rank: so many older people came or went that a boundary change, a disaster or unusual mortality is likelier than migration."
caveat.short_period: >-
  Do not quote or rank: over so short a period, the errors of graduation outweigh the moves. Give single ages.
caveat.chance: "Do not quote or rank: chance alone could move the generation's size by over a third."
caveat.boom: It assumes that one period's boom lasts a lifetime, which no real generation will see.
caveat.old_ages: Over five points of it arise after age 65, where deaths and moves into care blur it; the rate up to 65 is safer.
caveat.local_mortality: The area's own deaths were not used, so unusual mortality counts as migration.
caveat.relative: It is relative to the country as a whole, whose own gain or loss by migration is left out.
caveat.relative_to_part: It is relative to the areas given, not to the country, and misses moves to the rest.
caveat.absolute: It includes migration abroad, and any change in census coverage or error in survival.
caveat.old_life_table: >-
  Its life table is from over five years before or after a count, so the change in mortality since then shows as
  migration.
caveat.old_balanced: "The ages at death come from a life table of over five years before or after a count."
caveat.published_rates: It rests on published rates, and means what they do.
caveat.recorded_moves: It counts registered moves within the country only.
caveat.earlier_residence: It counts only those who were in the country at both censuses.
caveat.register: It rests on a register, not on censuses, and so misses moves that were not reported.
caveat.estimate: It rests on estimates, not on censuses, and so gives back the migration that they assumed.
caveat.graduated: >-
  The counts are not a whole number of age groups apart, so their ages were graduated, which blurs the peak ages of
  moving.
caveat.not_from_birth: It starts in early childhood, not at birth.
caveat.build_again: An earlier version of idou built this file. Run idou build before you quote the rate.
