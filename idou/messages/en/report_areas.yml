report.ranking.title: "Total net migration rates, from the highest"
report.ranking.sheet: "Ranking"
report.ranking.unit: "%"
report.ranking.across: "Area"
report.ranking.finding: >-
  Migration shrinks a generation in {losers:number} of {ranked:number} areas. The highest is {highest_x}
  ({highest:signed.1}%), and the lowest {lowest_x} ({lowest:signed.1}%).
report.ranking.left_out: "Left out, with no rate that is reliable and comparable: {count:number}."
report.ranking.boom: "Over +100%, a rate assumes that one period's boom lasts a lifetime."

report.parts_ranking.title: "Their total net migration rates"
report.parts_ranking.sheet: "Parts, ranking"

report.map.title: "Map of total net migration rates"
report.map.note: "Grey has no value."

report.level_map.title: "Total net migration rates across the country"
report.level_map.note: "Grey has no value."

report.turns.title: "Leaving young, and coming later"
report.turns.across: "Area"
report.turns.to_20: "To ages 20–24 (%)"
report.turns.after_20: "At later ages (%)"
report.turns.note: "The two add up to the total net migration rate."
report.turns.finding: "Migration is a loss when young and a gain later in {count:number} of {areas:number} areas."

report.sex_ratio.title: "The final sex ratio"
report.sex_ratio.across: "Area"
report.sex_ratio.rate: "Total net migration rate (%)"
report.sex_ratio.up: "Men left per 100 women"
report.sex_ratio.finding: "In {count:number} of {areas:number} areas, migration leaves more men than women."

report.neighbours_change.sheet: "Others, change"

report.neighbours_projection.sheet: "Others, projection"

report.parts_change.sheet: "Parts, change"

report.parts_projection.sheet: "Parts, projection"

report.group_change.title: "Population and its change"
report.group_change.finding: >-
  In {period}, the population fell in {falling:number} of these {areas:number} areas. The change ranges from
  {lowest:signed.1}% ({lowest_name}) to {highest:signed.1}% ({highest_name}).
report.group_change.largest: "In {year} the largest of these areas was {name}, with {count:number} people."

report.group_projection.title: "Projected population"
report.group_projection.note: "Each area has the projection that its own report quotes."
report.group_projection.between_steps: >-
  This year lies between two of the projection's steps, so its totals are interpolated and have no ages.
report.group_projection.finding: >-
  In {period}, the population is projected to fall in {falling:number} of these {areas:number} areas. The change
  ranges from {lowest:signed.1}% ({lowest_name}) to {highest:signed.1}% ({highest_name}).

report.parts_births.title: "Births and deaths"
report.parts_births.sheet: "Parts, births"
report.parts_births.finding: "In {period}, deaths exceeded births in {falling:number} of {areas:number} areas."
report.parts_births.most: "In {year}, {name} had the most births: {count:number}."
report.parts_births.pooled: "Where births are few, the fertility rate is pooled over up to five years."

report.parts_moves.title: "Moves in and out"
report.parts_moves.sheet: "Parts, moves"
report.parts_moves.note: "Moves in and out are within the country. Those between the areas are not in the first row."
report.parts_moves.no_rate: "A rate that is not reliable, or is of another kind, is left out."
report.parts_moves.finding: >-
  In {period}, more left than came in {falling:number} of {areas:number} areas. Net moves range from {lowest:signed}
  ({lowest_name}) to {highest:signed} ({highest_name}).
report.parts_moves.unknown_ends: >-
  These hold moves from or to an unknown place, which can decide a gain or loss: {names:list}.

report.parts_grades.title: "Grades and classes"
report.parts_grades.sheet: "Parts, grades"
report.parts_grades.finding: >-
  By {year}, moves in balance would add more people than higher fertility in {count:number} of {areas:number} areas.
report.parts_grades.not_firm: "Some rest on idou's own ages, and may differ from published ones."

report.parts_map.title: "Map of projected change"
report.parts_map.unit: "%"
report.parts_map.across: "Area"
report.parts_map.series: "Change in population"
report.parts_map.note: "Grey has no value."

report.cmi.title: "How much people move: crude migration intensity"
report.cmi.unit: "CMI (%)"
report.cmi.across: "Year"
report.cmi.finding: "In {x} there were {value:number.2} moves between areas per 100 people ({series})."

report.mei.title: "How one-sided moves are: effectiveness index"
report.mei.unit: "MEI (%)"
report.mei.across: "Year"
report.mei.finding: "In {x}, {value:number.1}% of moves were not cancelled by moves the other way ({series})."

report.anmr.title: "How much they redistribute: aggregate net migration rate"
report.anmr.unit: "ANMR (%)"
report.anmr.across: "Year"
report.anmr.finding: "In {x}, moves shifted {value:number.3}% of the population between areas ({series})."

report.impact_path.title: "Intensity against effectiveness, year by year"
report.impact_path.across: "Year"

report.age_profile.title: "Migration by age"
report.age_profile.unit: "Moves per 100 people"
report.age_profile.across: "Youngest age of the group"
report.age_profile.finding: "People move most at ages {ages}: {value:number.2} per 100 ({series})."
report.by_scale.mean: "Mean over the zonings"
report.by_scale.low: "10th percentile"
report.by_scale.high: "90th percentile"
report.by_scale.method: >-
  The areas are merged at random into fewer zones, many times. The band holds four zonings in five, and shows how much
  is due to the boundaries.
report.cmi_by_scale.title: "Intensity by the number of zones"
report.cmi_by_scale.unit: "CMI (%)"
report.cmi_by_scale.across: "Zones"
report.cmi_by_scale.finding: >-
  Intensity is {first_value:number.2}% between {first_x} zones and {value:number.2}% between all {x:number} areas.
  Courgeau's K, its slope on the logarithm of zones squared, is {courgeau_k_slope:number.3}.
report.mei_by_scale.title: "Effectiveness by the number of zones"
report.mei_by_scale.unit: "MEI (%)"
report.mei_by_scale.across: "Zones"
report.mei_by_scale.finding: >-
  Effectiveness is {first_value:number.2}% between {first_x} zones and {value:number.2}% between all {x:number} areas.

report.distances.title: "Distance moved"
report.distances.unit: "% of moves"
report.distances.across: "Distance from (km)"
report.distances.all: "All moves"
report.distances.own: "Moves from this area"
report.distances.finding: "{series}: mean {mean_distance_km:number} km, median {median_distance_km:number} km."

report.ties.title: "Ties between areas: preference index"
report.ties.unit: "Index"
report.ties.across: "Origin"
report.ties.note: >-
  Rows are origins and columns destinations, in the same order: the busiest 50 at most. Above 1, more people move than
  the two populations alone would give. A grey pair has no recorded moves.
report.ties.finding: "Among the areas drawn, the strongest tie is from {highest_x} to {series} ({highest:number.2})."

report.within_between.title: "Net moves within the larger area, against those beyond it"
report.within_between.across: "Area"
report.within_between.within: "Within the larger area (per 100 residents)"
report.within_between.between: "With other larger areas (per 100 residents)"
report.within_between.finding: >-
  There is a gain from nearby and a loss to further off in {count:number} of {areas:number} areas.
