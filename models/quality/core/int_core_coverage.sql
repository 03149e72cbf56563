{{ config(materialized='table') }}

{{ coverage('areas', 'areas, or any table with area codes', year='null') }}
union all
{{ coverage('populations', 'population by age') }}
union all
{{ coverage('population_totals', 'population') }}
union all
{{ coverage('life_tables', 'life_tables, or deaths and population by age for one year') }}
union all
{{ coverage('recorded_change', 'births, deaths, moves, flows or international') }}
union all
{{ coverage('vital_rates', 'births or deaths, and population') }}
