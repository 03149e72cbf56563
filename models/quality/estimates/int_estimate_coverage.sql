{{ config(materialized='table') }}

{{ coverage('population_estimate_totals', 'population from a census, and births and deaths for the years after it') }}
union all
{{ coverage('population_estimates', 'as population_estimate_totals, with a census by age') }}
union all
{{ coverage('population_estimate_fits', 'as population_estimates, for areas below the nation') }}
union all
{{ coverage('population_estimate_errors', 'as population_estimate_totals, and a later census or official estimate') }}
union all
{{ coverage('estimated_flows', 'flows without ages, and moves in and out by sex and age for the same year') }}
