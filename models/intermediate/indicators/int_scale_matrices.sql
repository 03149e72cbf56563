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
    indicators.*,
    {{ setting('zoning_draws') }} as draws,
    case
        when len(area_ids) > {{ setting('distance_decay_max_areas') }} then 'many_areas'
        -- Moves whose other end is not listed could not be told to stay within a zone or to leave it.
        when coalesce(abs(pair_coverage - 100) > 0.1, true) or areas != len(area_ids) then 'part_of_moves'
    end as lack
from {{ ref('int_measured_matrices') }}
inner join areas using (matrix)
inner join {{ ref('migration_indicators') }} as indicators using (level, {{ migration_keys() }})
where sex = 'total' and len(area_ids) > 5 and draws > 0
