households.rates: "From the headship rates as given. No count of households scales them."
households.scaled_rates: "From headship rates, scaled to the households of the {kind:word} up to {counted_year}."
households.size_trend: >-
  With no headship rates for all households, this is from the trend in household size in the {kind:word} up to
  {counted_year}.
households.constant_size: >-
  With no headship rates for all households and one count, household size stays as in the {kind:word} of
  {counted_year}. Where it falls, this is too few.
households_by_size.size_trend: >-
  The households of {amount:,} {amount:plural:area|areas} follow the trend in household size. For types of household
  and the heads' ages, give headship_rates.
households_by_size.constant_size: >-
  The households of {amount:,} {amount:plural:area|areas} keep the household size of one count. For a trend, give
  households and population for an earlier year too.
households_far_from_rates: >-
  The headship rates are multiplied by {amount:.2f} to meet the counted households. Give rates of the area's own, for
  all types of household or with a row of type total.
institutions_not_used: >-
  Its rows of institutional_population are not used. Give headship_rates, and name an area that a scenario projects
  whole.
households.mixed: >-
  The sum of parts whose households come from different counts or methods. See each part's own caveat.
