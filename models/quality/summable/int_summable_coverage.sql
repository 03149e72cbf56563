{{ config(materialized='table') }}

{{ coverage('summable_populations', 'population') }}
union all
{{ coverage('summable_change', 'births, deaths, moves or international') }}
union all
{{ coverage('summable_projections', 'what population_projections needs') }}
