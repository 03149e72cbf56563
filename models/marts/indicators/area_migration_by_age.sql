with caveats as (
    select
        area,
        {{ migration_keys() }},
        caveat,
        caveat_ja
    from {{ ref('int_unknown_ends') }}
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
    age_from,
    age_to,
    population,
    population_year,
    in_migrants,
    out_migrants,
    net_migrants,
    within_area,
    {{ per_cent('in_migrants', 'population') }} as in_rate,
    {{ per_cent('out_migrants', 'population') }} as out_rate,
    {{ per_cent('net_migrants', 'population') }} as net_rate,
    caveat,
    caveat_ja
from {{ ref('int_area_age_moves') }}
inner join {{ ref('areas') }} using (level, area)
left join caveats using (area, {{ migration_keys() }})
order by area, {{ migration_keys() }}, age_from
