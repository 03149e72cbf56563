-- A year's births, deaths and moves side by side, of all ages.
with births as (
    select * from {{ ref('int_births') }}
    where not by_age
),

deaths as (
    select * from {{ ref('int_deaths') }}
    where not by_age
),

abroad as (
    select * from {{ ref('int_international_moves') }}
    where not by_age
),

registered as (
    select * rename (value as social_change)
    from ({{ complete_events(ref('stg_social_change'), 'area, year, nationality, sex') }})
    where not by_age
),

moves as (
    select * from (
        select * from {{ ref('int_area_moves') }}
        union all by name
        select * replace (coalesce(in_migrants - out_migrants, net_migrants) as net_migrants)
        from {{ ref('int_given_moves') }}
        where area = {{ nation() }}
    )
    where basis = 'event' and not by_age
)

select
    area,
    year,
    nationality,
    sex,
    births,
    deaths,
    in_migrants,
    out_migrants,
    net_migrants,
    entries,
    exits,
    social_change
from births
full join deaths using (area, year, nationality, sex)
full join moves using (area, year, nationality, sex)
full join abroad using (area, year, nationality, sex)
full join registered using (area, year, nationality, sex)
where coalesce(births, deaths, in_migrants, out_migrants, net_migrants, entries, exits, social_change) is not null
