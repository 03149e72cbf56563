-- The matrices of both sexes at levels with distances, each with its areas, and why it has no scales if it has none.
with areas as (
    select
        matrix,
        list(codes.id order by codes.id) as area_ids
    from {{ ref('int_flow_areas') }} as listed
    inner join {{ ref('int_flow_codes') }} as codes on listed.area = codes.code
    group by matrix
)

select
    matrix,
    area_ids,
    level,
    {{ migration_keys() }},
    {{ setting('zoning_draws') }} as draws,
    case
        when len(area_ids) > {{ setting('distance_decay_max_areas') }} then 'many_areas'
        -- Moves whose other end is not listed could not be told to stay within a zone or to leave it.
        when coalesce(abs(listed_migrants / nullif(systems.migrants, 0) - 1) > 0.001, true) then 'part_of_moves'
        when systems.areas != len(area_ids) then 'part_of_moves'
    end as lack
from {{ ref('int_measured_matrices') }}
inner join areas using (matrix)
inner join {{ ref('int_flow_inequality') }} using (matrix)
inner join {{ ref('int_migration_systems') }} as systems using (level, {{ migration_keys() }})
where is_closed and sex = 'total' and len(area_ids) > 5 and draws > 0
