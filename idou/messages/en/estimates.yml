word.term_births: births
word.term_deaths: deaths
word.term_births_and_deaths: births and deaths
word.term_net_migrants: net migrants
word.term_in_migrants: in-migrants
word.term_out_migrants: out-migrants
word.term_entries: entries
word.term_exits: exits
word.term_foreign_net_migrants: foreigners' net migrants
word.term_nationality_acquisitions: acquisitions of nationality
word.term_nationality_losses: losses of nationality

apportioned: >-
  Estimates ({nationalities:word_all}): {term:word} of calendar years are apportioned to the estimate year by months.
from_one_year: >-
  Estimates ({nationalities:word_all}): one calendar year's {term:word} stand for the estimate year, as the other's
  are missing.
split_by_sex: >-
  Estimates ({nationalities:word_all}): {term:word} of both sexes are split by the sex ratio at birth or in the
  census.
from_register: >-
  Estimates ({nationalities:word_all}): {term:word} are taken from the change in registered foreign residents.
by_register_growth: >-
  Estimates ({nationalities:word_all}): the total is the census times the register's growth. What the recorded
  components miss of that is within the net moves, as unrecorded_migrants.
shared_by_census: >-
  Estimates ({nationalities:word_all}): the nation's {term:word} are shared among the areas by the census.
everyone_for_citizens: "Estimates ({nationalities:word_all}): everyone's {term:word} stand for the citizens'."
citizens_only: "Estimates ({nationalities:word_all}): {term:word} count only citizens."
groups_split: >-
  Estimates ({nationalities:word_all}): the age groups of {term:word} are split evenly over their single ages.
between_cohorts: >-
  Estimates ({nationalities:word_all}): {term:word} at each age are split between the two cohorts that pass through
  it.
without_ages: "Estimates ({nationalities:word_all}): {term:word} have no ages, so they are spread over all ages."
base_is_no_census: >-
  Estimates ({nationalities:word_all}): for want of a census, they start from counts of the kind {kind:word}: the latest,
  and earlier ones about five years apart. What other findings say of censuses applies to those counts.
totals_only: >-
  Estimates ({nationalities:word_all}): there are totals alone, for want of a census by single or five-year age.
citizens_not_prorated: >-
  Estimates ({nationalities:word_all}): the census has no foreigners, so citizens get no share of any unknown
  nationality and may be too few. Add the census's rows of nationality foreign to population.
borrowed_ages.graduated: >-
  Estimates ({nationalities:word_all}): the census's five-year groups are graduated to single ages. A census by single
  age is more exact.
borrowed_ages.life_table: >-
  Estimates ({nationalities:word_all}): deaths have no ages, so they are spread by the nearest life table.
borrowed_ages.old_life_table: >-
  Estimates ({nationalities:word_all}): the life table that gives deaths their ages is five or more years from the base,
  so the oldest ages may be off. Give a nearer one.
borrowed_ages.model_mortality: >-
  Estimates ({nationalities:word_all}): deaths have no ages and there is no life table, so they are spread by a model
  curve.
borrowed_ages.census_net_rates: >-
  Estimates ({nationalities:word_all}): migration has no ages, so it follows the net rates between the last two
  censuses.
borrowed_ages.register_net_rates: >-
  Estimates ({nationalities:word_all}): migration has no ages, so it follows the net rates between two counts of the
  register.
borrowed_ages.estimate_net_rates: >-
  Estimates ({nationalities:word_all}): migration has no ages, so it follows the net rates between two loaded
  estimates.
borrowed_ages.moves_of_another_year: >-
  Estimates ({nationalities:word_all}): migration has no usable ages, so it follows the nearest year's moves by age.
model_migration: >-
  Estimates ({nationalities:word_all}): nothing is known of the migrants' ages, so a model curve spreads them, and
  ages 15 to 34 may be far off. Add the census before, two counts of the register five years apart, or any year's moves
  by age.
component_missing.moves: >-
  Estimates ({nationalities:word_all}): net_migrants are not given, so moves are taken to change no total. Add moves
  or flows.
component_missing.international: >-
  Estimates ({nationalities:word_all}): entries or exits are not given, so they are taken to change no total. Add
  international.
component_missing.foreigners: >-
  Estimates ({nationalities:word_all}): foreign_net_migrants are not given, so the estimate lacks foreigners' net
  inflow. Add their rows to international, or add foreign_residents.
component_missing.nationality_changes: >-
  Estimates ({nationalities:word_all}): nationality_acquisitions or nationality_losses are not given, so they are
  taken to change nothing. The input is nationality_changes.
chain_ended.census_year: >-
  Estimates ({nationalities:word_all}): {year} has no estimate for want of the {term:word} of {years:all}, nor has any
  year until the next census. Add them. If each year's events are those of the twelve months to the reference date,
  set event_year: to_reference_date.
chain_ended.later: >-
  Estimates ({nationalities:word_all}): {year} has no estimate for want of complete {term:word} of {years:all}, nor
  has any year until the next census. Add them.
chain_ended.not_begun: >-
  Estimates ({nationalities:word_all}): there are none from the census of {base_year}, as the area has no records of
  {term:word} for that time.
population_below_zero: >-
  Estimates ({nationality:word} {sex:word}): the components give {amount:,.1f} persons, so there is no estimate until
  the next census. Check that the census and the components count the same people.
age_group_below_zero: >-
  Estimates ({nationality:word} {sex:word}): the components give {amount:.3g} persons at the ages from {ages:all},
  which are null. Check their counts at those ages.
whole_persons_not_found: >-
  Estimates ({nationality:word} {sex:word}): no whole persons by age keep both margins, so they are null. Use the
  column population.
areas_differ_from_parent: >-
  Estimates ({nationality:word} {sex:word}): the areas within it add to {summed:,.1f}, and its own estimate is
  {population:,.1f}. Check that their components add up to its own, and that their moves balance.
moves_do_not_cancel: >-
  Estimates ({nationality:word} {sex:word}): the areas' net moves by age miss zero by {amount:,.1f} persons, whom the
  fit removes. If the top area is not a whole country, give it another level in areas.
ages_margins_disagree: >-
  Estimates ({nationality:word} {sex:word}): the areas' totals and their parent's ages disagree by {amount:,.1f}
  persons. The areas within {parent} have no estimates by age until the next census. Check their components, or raise
  ipf_max_gap.
ages_empty_margin: >-
  Estimates ({nationality:word} {sex:word}): no age group can hold {amount:,.1f} persons of a total. The areas within
  {parent} have no estimates by age until the next census. Give the arrivals by age.
ages_not_converged.refused: >-
  Estimates ({nationality:word} {sex:word}): the fit misses a margin by {amount:.4g} persons after {rounds} rounds.
  The areas within {parent} have no estimates by age until the next census. Raise ipf_max_rounds.
ages_not_converged.fixed_rounds: >-
  Estimates ({nationality:word} {sex:word}): the fit misses a margin by {amount:.4g} persons after {rounds} rounds.
  The last round is published, as estimates_ipf_rounds asks; set it to 0 to run to convergence.
ages_not_fitted_to_parent: >-
  Estimates: the areas within it are scaled to their own totals only, as it or one of them has no ages, or their
  totals do not add up to its own.
flows_margins_disagree: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): left out, as the margins disagree by
  {amount:,.1f} persons. Check that flows and moves count the same moves.
flows_empty_margin: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): left out, as no pair can hold {amount:,.1f}
  migrants of some sex and age. Check moves by age against flows.
flows_not_converged: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): left out, as the fit still misses a margin
  by {amount:.4g} persons. Raise ipf_max_rounds.
flows_too_large: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): left out, as its {amount:,.0f} rows would
  exceed estimated_flows_max_rows. Raise that setting to have them.
flow_margin_not_usable.missing: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): the matrix has {matrix_total:,.0f}
  {term:word}, and moves by sex and age are missing or incomplete. Its flows that way are null until they are added.
flow_margin_not_usable.differs: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): the matrix has {matrix_total:,.0f}
  {term:word}, and moves by sex and age have {given_total:,.0f}. Its flows that way are null. Check both tables.
flow_margins_reconciled: >-
  Estimated flows ({level:word}, {nationality:word} {sex:word}, {basis:word}): {adjusted:,.1f} moves were adjusted to the
  matrix's totals, and {imbalance:,.1f} to balance the arrivals by age.
