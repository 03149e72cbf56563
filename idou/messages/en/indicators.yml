moves_do_not_balance: >-
  {level}, {nationality} {sex}: net moves add to {amount:,.0f}, not zero. The national count is of out-migrants. Check for
  a mistyped count, and give moves to and from abroad as international.
system_is_part_of_country: >-
  {level}: {amount:,} areas have moves, and they do not cover the country. The national indicators describe them alone,
  and margins of flows count only the moves among them.
no_national_indicators: >-
  {level}: the moves of {amount:,} {amount:plural:area|areas} give no national indicators, which need those of the
  whole country. Only area figures are given.
national_moves_only: >-
  The national count of moves and its intensity are from the country's own row of moves. The other indicators need
  the moves of the areas within it.
national_moves_not_used: >-
  This is the top area, so its moves give indicators only as a count of moves within it, with as many in-migrants as
  out-migrants. Give moves to and from abroad as international. If it is part of a country, give it a parent in areas.
no_denominator.at_all: >-
  It has moves but no {nationality} population within a year, so its rates and the national ones are null.
old_life_table: >-
  The migration expectancies of {year} rest on the life table of {life_table_year}. Give a nearer one for the nation.
denominator_from_other_year: "{level}: {nationality} rates are taken over the population of {population_year}."
subareas_not_known: >-
  Its moves within itself give no Courgeau's K, as the number of areas within it in those years is not known.
flows_exceed_moves: >-
  Its flows add to {amount:,.0f} more than its in- or out-migrants in moves, which are used. Check that both tables count
  the same people and period.
area_without_flows: >-
  It has a population but is in no flow, so its flows are taken as zero. If it had moves, add its flows or its moves.
flows_are_an_extract: "{level}: the flows cover only a few origins or destinations. They give no margins or indicators."
flows_are_one_sided.arrivals: >-
  {level}: the flows have "other" only as an origin, so they give no out-migrants. Add the rows to "other", or one with a
  count of 0 if there are no such moves.
flows_are_one_sided.departures: >-
  {level}: the flows have "other" only as a destination, so they give no in-migrants. Add the rows from "other", or one
  with a count of 0 if there are no such moves.
hidden_flows_counted_once: >-
  {level}: flows under "other" are given from both ends, and each is counted once. Where the two ends differ, the larger
  count is used.
distance_decay_skipped: >-
  Distance decay is not fitted for the level {level}: it has {amount:,.0f} areas, and the limit is {most:,}. The fit
  needs about 50 bytes of memory for each pair of areas. To have it, raise distance_decay_max_areas.
distance_missing: >-
  Some of its flows have no distance, so its own and the national distances are null. Give coordinates or distances for
  all areas.
pairs_cover_part_of_moves: >-
  {level}, {nationality} {sex}: the listed pairs hold {pair_coverage:.1f}% of the moves. Pair indicators take the rest as
  zero flows.
flows_with_unknown_end.minor: >-
  {amount:,.0f} of its moves are from or to an unknown place. They count in its own figures, and not in the national
  ones.
flows_with_unknown_end.deciding: >-
  Its net migrants hold {amount:,.0f} moves from or to an unknown place, which decide whether it gains or loses. Quote
  the net among known places too: the caveat in area_migration has it.
flows_across_levels: >-
  {amount:,} {amount:plural:flow has|flows have} no two listed ends on one level, and so no place in a matrix or
  margin. Only migration_by_partner has those between two areas. Write a larger area 13 as "other:13" to count its
  moves with a smaller one everywhere.
unknown_ends: >-
  Of all ages, {in_from_unknown:,.0f} arrivals from an unknown place and {out_to_unknown:,.0f} departures to one are
  counted. Among known places the net is {net_known:+,.0f}.
unknown_ends.no_net: >-
  Of all ages, {in_from_unknown:,.0f} arrivals from an unknown place and {out_to_unknown:,.0f} departures to one are
  counted.
partner.rest_of_area: "Rest of {name}"
partner.other: "Elsewhere in the country"
partner.unknown: "Unknown"
partner.abroad: "Abroad"
flows_are_of_one_area: >-
  The flows are those of area {subject}, so this area's in- and out-migrants are only its moves with that one. For its
  real totals, give them in moves.
no_denominator.by_sex: >-
  It has moves by sex, but no population by sex within a year. So only the rates of both sexes together are known.
single_ages.graduated: >-
  The moves are by single age and the population is not, so its single ages are graduated from its groups.
single_ages.counted: >-
  The moves are by single age and the population is not, so its groups are shared out as the cohorts were in the
  {kind:word} of {year}.
no_age_model.few_moves: >-
  {amount:,} of its schedules by age {amount:plural:has|have} under {fewest} moves, and so no model schedule.
  Ages that the moves leave out count as one group: give them too.
no_age_model.wide_groups: >-
  Its moves or population by age have groups of over five years, or fewer than ten groups, and so no model schedule.
no_age_model.not_converged: >-
  {amount:,} of its model schedules did not converge. The fitted rates are the best found, and the parameters are not
  to be quoted.
no_scales.many_areas: >-
  The level {level:word} has too many areas for migration by scale, which holds every pair in memory. To have it,
  raise distance_decay_max_areas.
no_scales.part_of_moves: >-
  The flows of the level {level:word} do not hold all its moves between listed areas, so there is no migration by
  scale.
no_scales.distance_missing: >-
  Some areas of the level {level:word} have no distance between them, so there is no migration by scale. Give every
  pair's, or all their coordinates.
