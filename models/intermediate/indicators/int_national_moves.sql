-- The moves given for the country itself. If as many arrive as leave, they are its internal moves, and they stand in
-- where no level gives national indicators.
with given as (
    select * from {{ ref('int_given_moves') }}
    where area = {{ nation() }} and not by_age
),

denominators as (
    select * from {{ ref('int_denominators') }}
    where not by_age
),

systems as (
    select distinct
        {{ migration_keys() }},
        true as has_system
    from {{ ref('int_migration_systems') }}
    where is_closed
)

select
    level,
    area,
    {{ migration_keys() }},
    coalesce(out_migrants, in_migrants) as migrants,
    within_area,
    population,
    population_year,
    coalesce(in_migrants - out_migrants, net_migrants) as imbalance,
    -- An allowance of 0.1%, for moves that are reported late at one end.
    migrants is not null and coalesce(abs(imbalance), 0) < 0.5 + 0.001 * migrants as is_internal,
    has_system is null as is_needed
from given
inner join {{ ref('int_areas') }} using (area)
left join denominators using (area, year, nationality, sex)
left join systems using ({{ migration_keys() }})
