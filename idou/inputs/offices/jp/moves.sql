-- name: areas
select distinct unnest([area, origin, destination]) from facts

-- name: summed
-- A sum of smaller areas' counts has the moves among them in it, so only its net count holds.
create or replace temp table summed as
select facts.rowid as row_id, facts.*
from facts
join places on area = place
where measure in ('in_migrants', 'out_migrants', 'within_area')
    and (is_designated and $cities or level = 'prefecture' and $prefectures)

-- name: keep_net
delete from facts where rowid in (select row_id from summed);

insert into facts by name
select arrivals.* exclude (row_id) replace ('net_migrants' as measure, arrivals.value - departures.value as value)
from summed as arrivals
join summed as departures using (area, year, month, nationality, sex, age)
where arrivals.measure = 'in_migrants' and departures.measure = 'out_migrants'
    and not exists (from facts where measure = 'net_migrants');

-- The country has no in-migrants from the rest of the country.
delete from facts where area = 'JP' and measure in ('in_migrants', 'out_migrants', 'within_area', 'net_migrants')

-- name: drop_large_cities
-- Prefectures with only the 21 large cities among them: the cities are listed again.
delete from facts
where {end} in (select place from places where is_designated) and (
    select bool_or(level = 'prefecture') and bool_and(level != 'municipality' or is_designated)
    from places where place in (select {end} from facts)
)

-- name: pairs_of_one_level
-- No move may be counted under a city and under its prefecture. A municipality's moves with a prefecture become
-- those with `other:<prefecture>`, less any with municipalities of it that are listed. Its moves with everywhere
-- become its in- or out-migrants.
create or replace temp table facts as
with sided as (
    select
        * exclude (area),
        if(measure = 'out_migrants', origin, destination) as own,
        if(measure = 'out_migrants', destination, origin) as partner
    from facts
),
levelled as (
    select
        sided.*, own_place.level as own_level, own_place.is_designated,
        partner_place.level as partner_level, partner_place.parent as partner_parent
    from sided
    join places as own_place on own = own_place.place
    join places as partner_place on partner = partner_place.place
    -- A dash or a blank on the diagonal says that the table leaves those moves out.
    where not (own = partner and coalesce(value, 0) = 0 and not cell similar to '[0-9]+')
),
listed as (
    select measure, year, month, nationality, sex, age, own, partner_parent as partner,
        if(count(value) = count(*), sum(value), null) as listed_value
    from levelled where own_level = 'municipality' and partner_level = 'municipality'
    group by all
),
pairs as (
    select * from levelled
    where own_level in ('prefecture', 'municipality')
        and (own_level = partner_level or (partner = 'unknown' and value is distinct from 0))
    union all by name
    select levelled.* replace (
        'other:' || partner as partner,
        if(listed.own is null, value, value - listed_value) as value
    )
    from levelled left join listed using (measure, year, month, nationality, sex, age, own, partner)
    where own_level = 'municipality' and partner_level = 'prefecture'
)
select
    * exclude (own, partner) replace (
        'migrants' as measure,
        if(measure = 'out_migrants', own, partner) as origin,
        if(measure = 'out_migrants', partner, own) as destination
    ),
    '' as area
from pairs
union all by name
select * exclude (own, partner) replace ('' as origin, '' as destination), own as area
from levelled
where $events and partner in ('total', 'JP') and measure in ('in_migrants', 'out_migrants', 'within_area')
    and own_level in ('municipality', 'ward') and not is_designated
