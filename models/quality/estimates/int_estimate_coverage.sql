{{ config(materialized='table') }}

{{ coverage(
    'population_estimate_totals',
    'population from a census, else a register or an estimate, and births and deaths for the years after it'
) }}
union all
{{ coverage('population_estimates', 'as population_estimate_totals, with that population by age') }}
union all
{{ coverage('population_estimate_fits', 'as population_estimates, for areas below the nation') }}
union all
{{ coverage(
    'population_estimate_errors',
    'as population_estimate_totals, and a later count of the same kind, or after a census an official estimate'
) }}
union all
{{ coverage('estimated_flows', 'flows without ages, and moves in and out by sex and age for the same year') }}
