{% set keys = 'level, ' ~ migration_keys() %}

with areas as (
    select * from {{ ref('areas') }}
),

-- An area with people but no moves, in a year when others of its level have them, gets a row of nulls.
populated as (
    select
        {{ keys }},
        area,
        denominators.population,
        denominators.population_year
    from {{ ref('int_denominators') }} as denominators
    inner join areas using (area)
    inner join {{ ref('int_migration_systems') }} using (level, year, nationality, sex)
    where not by_age
),

moves as (
    select * from {{ ref('int_area_totals') }}
    union all by name
    select * from populated
    anti join {{ ref('int_area_totals') }} using (area, {{ migration_keys() }})
),

children as (
    select
        parent as area,
        count(*)::integer as children
    from areas
    group by all
),

split as (
    select * from {{ ref('int_net_moves_within_parent') }}
    inner join {{ ref('int_flow_matrices') }} using (matrix)
    where not is_extract
),

caveats as (
    select
        area,
        {{ migration_keys() }},
        caveat,
        caveat_ja
    from {{ ref('int_unknown_ends') }}
),

counts as (
    select
        moves.*,
        area_name,
        if(source is null, children, subareas) as subareas,
        subareas_with_wards,
        in_migrants + out_migrants as gross_migrants,
        -- The split is known only if the flows account for all of the area's moves.
        case
            when depth > 1 and gross_migrants = 0 then 0
            when depth > 1 and abs(gross_in_flows - gross_migrants) < 0.5 then net_within_parent
        end as net_within
    from moves
    inner join areas using (level, area)
    left join children using (area)
    left join {{ ref('int_subarea_counts') }} using (area, {{ migration_keys() }})
    left join split using (area, {{ keys }})
)

select
    level,
    area,
    area_name,
    year,
    basis,
    interval_years,
    nationality,
    sex,
    source,
    population,
    population_year,
    in_migrants,
    out_migrants,
    net_migrants,
    gross_migrants,
    {{ per_cent('in_migrants', 'population') }} as in_rate,
    {{ per_cent('out_migrants', 'population') }} as out_rate,
    {{ per_cent('net_migrants', 'population') }} as net_rate,
    {{ per_cent('gross_migrants', 'population') }} as gross_rate,
    {{ per_cent('abs(net_migrants)', 'gross_migrants') }} as mei,
    {{ per_cent('net_migrants', 'gross_migrants') }} as mei_signed,
    within_area,
    {{ per_cent('within_area', 'population') }} as within_rate,
    {{ per_cent('within_area', 'within_area + gross_migrants') }} as within_share,
    100 - within_share as between_share,
    subareas,
    {{ courgeau_k('within_rate', 'subareas') }} as courgeau_k,
    net_within as net_within_parent,
    net_migrants - net_within as net_between_parents,
    {{ per_cent('net_within', 'population') }} as net_within_parent_rate,
    {{ per_cent('net_between_parents', 'population') }} as net_between_parents_rate,
    subareas_with_wards,
    {{ courgeau_k('within_rate', 'subareas_with_wards') }} as courgeau_k_with_wards,
    in_from_unknown,
    out_to_unknown,
    caveat,
    caveat_ja
from counts
left join caveats using (area, {{ migration_keys() }})
order by area, {{ migration_keys() }}
