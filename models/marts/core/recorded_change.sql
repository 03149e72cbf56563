with change as (
    select
        * rename (social_change as registered),
        -- The country gains nobody from the rest of itself.
        coalesce(net_migrants, if(parent is null, 0, null)) as within_country,
        entries - exits as net_from_abroad
    from {{ ref('int_recorded_change') }}
    inner join {{ ref('areas') }} using (area)
),

caveats as (
    select * from {{ ref('int_unknown_ends') }}
    where basis = 'event'
)

select
    level,
    area,
    area_name,
    year,
    nationality,
    sex,
    births,
    deaths,
    births - deaths as natural_change,
    in_migrants,
    out_migrants,
    change.net_migrants,
    entries,
    exits,
    net_from_abroad,
    registered - within_country - coalesce(net_from_abroad, 0) as other_change,
    coalesce(registered, within_country + net_from_abroad) as social_change,
    case when registered is not null then 'register' when social_change is not null then 'moves' end
        as social_change_source,
    caveat,
    caveat_ja
from change
left join caveats using (area, year, nationality, sex)
order by area, year, nationality, sex
