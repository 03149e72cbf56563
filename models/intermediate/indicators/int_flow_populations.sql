-- Each area's population in each matrix, and the factors that its flows would have if only population counted.
with matrices as (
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
    from ({{ listed_flows() }})
    group by all
)

select
    matrices.matrix,
    codes.id as area_id,
    population,
    all_migrants * {{ ratio('population', 'all_population') }} as expected_departures,
    all_population - population as population_elsewhere
from matrices
inner join {{ ref('int_flow_codes') }} as codes using (level)
left join all_flows using (matrix)
left join all_populations using (matrix)
left join populations on matrices.matrix = populations.matrix and codes.code = populations.area
