with moves as (
    select * from {{ ref('area_migration') }}
    where source is not null
),

transitions as (
    select * from moves
    where basis = 'transition'
),

events as (
    select
        area,
        nationality,
        sex,
        transitions.year,
        transitions.interval_years,
        {{ strict_sum('moves.in_migrants') }} as event_in_migrants,
        {{ strict_sum('moves.out_migrants') }} as event_out_migrants,
        {{ strict_sum('moves.net_migrants') }} as event_net_migrants
    from transitions
    inner join moves using (area, nationality, sex)
    where moves.basis = 'event' and transitions.year - moves.year between 0 and transitions.interval_years - 1
    group by all
    having count(*) = transitions.interval_years
)

select
    level,
    area,
    area_name,
    year,
    interval_years,
    nationality,
    sex,
    event_in_migrants,
    in_migrants as transition_in_migrants,
    event_out_migrants,
    out_migrants as transition_out_migrants,
    event_net_migrants,
    net_migrants as transition_net_migrants,
    {{ ratio('event_in_migrants', 'in_migrants') }} as events_per_transition
from transitions
inner join events using (area, year, interval_years, nationality, sex)
order by area, year, interval_years, nationality, sex
