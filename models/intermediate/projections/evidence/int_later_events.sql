-- The births and deaths recorded after each outset's base year, and a country's net immigration, by the years since
-- the base that they fall in. The mean of the five years before gives births a yardstick where the rates have none.
with outsets as (
    select distinct * exclude (run) from {{ ref('int_outsets') }}
),

events as (
    select
        *,
        'births' as component
    from {{ ref('int_credible_births') }}
    union all by name
    select
        *,
        'deaths' as component
    from ({{ yearly_events('int_deaths', 'deaths') }})
    union all by name
    select
        area,
        year,
        entries - exits as events,
        'net_migrants' as component
    from {{ ref('int_international_moves') }}
    where area = {{ closed_country() }} and nationality = 'total' and sex = 'total' and not by_age
),

recorded as (
    select
        outsets.outset,
        outsets.base_year,
        events.*,
        avg(if(events.year <= outsets.base_year, events.events, null))
            over (partition by outsets.outset, events.area, events.component) as yearly_before
    from outsets
    inner join events on events.year between outsets.base_year - 4 and outsets.known_until
    inner join {{ ref('int_chosen_counts') }} as bases on events.area = bases.area and outsets.base_year = bases.year
    -- An evacuated town registers the deaths of those who left.
    where abs(events.events) < 0.1 * bases.population
    qualify events.year > outsets.base_year
),

shared as (
    select
        *,
        {{ share_of_events('year', 'base_year + years - 1', 'base_year + years') }} as share
    from recorded
    cross join unnest([year - base_year, year - base_year + 1]) as each (years)
)

select
    outset,
    area,
    component,
    years,
    sum(share) as known_share,
    sum(share * events) as persons,
    any_value(yearly_before) as yearly_before,
    max(year) as evidence_year
from shared
where share > 0
group by all
