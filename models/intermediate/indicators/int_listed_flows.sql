-- The non-zero flows between two listed areas, with what the population alone would lead one to expect.
with pairs as not materialized (
    select
        matrix,
        origin,
        destination,
        migrants
    from {{ ref('int_flow_pairs') }}
    where origin != destination and migrants is distinct from 0
),

matrices as (
    select * from {{ ref('int_flow_matrices') }}
),

populations as (
    select
        matrix,
        area,
        population
    from {{ ref('int_denominators') }}
    inner join {{ ref('int_areas') }} using (area)
    inner join matrices using (level, year, nationality, sex)
    where not by_age
),

all_populations as (
    select
        matrix,
        {{ strict_sum('population') }} as all_population
    from {{ ref('int_flow_areas') }}
    group by all
),

all_flows as (
    select
        matrix,
        sum(migrants) as all_migrants
    from pairs
    group by all
),

measured as ({{ with_distance('pairs') }})

select
    pairs.*,
    origins.population as origin_population,
    destinations.population as destination_population,
    all_migrants
    * {{ ratio('origins.population', 'all_population') }}
    * {{ ratio('destinations.population', 'all_population - origins.population') }} as expected_migrants
from measured as pairs
inner join all_flows using (matrix)
left join all_populations using (matrix)
left join populations as origins on pairs.matrix = origins.matrix and pairs.origin = origins.area
left join populations as destinations on pairs.matrix = destinations.matrix and pairs.destination = destinations.area
