-- The non-zero flows between two listed areas, with what the population alone would lead one to expect.
{{ config(materialized='view') }}

with populations as (
    select * from {{ ref('int_flow_populations') }}
)

select
    pairs.*,
    origins.population as origin_population,
    destinations.population as destination_population,
    origins.expected_departures
    * {{ ratio('destinations.population', 'origins.population_elsewhere') }} as expected_migrants
from ({{ listed_flows() }}) as pairs
-- Every end has a row. With inner joins, DuckDB may first pair all the areas of each matrix.
left join populations as origins on pairs.matrix = origins.matrix and pairs.origin_id = origins.area_id
left join populations as destinations
    on pairs.matrix = destinations.matrix and pairs.destination_id = destinations.area_id
