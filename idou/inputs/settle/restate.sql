-- `shares` says which part of an area's year goes to which area. An open age group ends at 999 here.

-- name: mentions
select 1 from raw.{table} where replace({area}, 'other:', '') in (select unnest(?)) limit 1

-- name: counts
select {series}, {area}, year, sum({value}), min(source_file), arg_min(source_line, (source_file, source_line))
from raw.{table}
where replace({area}, 'other:', '') in (select unnest(?))
group by 1, 2, 3

-- name: strict_sum
if(count({value}) = count(*), sum(({value}) * share), null)

-- name: take_parts
-- A sum that lacks one of its parts is left out, as it would pass for the whole.
create or replace temp table parts as
select *, {is_optional} or count(distinct old_area) over (partition by {slices}) = needed as is_whole
from (
    select given.* replace (target as area), area as old_area, share, needed
    from (select *, rowid as old_row, {series} as series from raw.{table}) as given
    join shares using (series, area, year)
);

delete from raw.{table} where rowid in (select old_row from parts)

-- name: add_up
insert into raw.{table} by name
select {keys}, {sums}, min(source_file) as source_file, arg_min(source_line, (source_file, source_line)) as source_line
from parts
where is_whole
group by {keys}

-- name: add_up_by_age
-- Age groups that overlap become one: 85-89 and 90+ of one area, and 85+ of another.
insert into raw.{table} by name
with marked as (
    select *, {age}_from > coalesce(max(coalesce({age}_to, 999)) over (
        partition by {keys}, {age}_from is null order by {age}_from
        range between unbounded preceding and 1 preceding
    ), -1) as is_first
    from parts
),

aligned as (
    select *, if({age}_from is null, {age}, max(if(is_first, {age}_from, 0)) over (
        partition by {keys}, {age}_from is null order by {age}_from
    )::varchar) as age_group
    from marked
),

sums as (
    select
        {keys}, {sums}, min({age}) as {age}, min({age}_from) as {age}_from,
        nullif(max(coalesce({age}_to, if({age}_from is null, null, 999))), 999) as {age}_to,
        min(source_file) as source_file, arg_min(source_line, (source_file, source_line)) as source_line
    from aligned
    where is_whole
    group by {keys}, age_group
)

select * replace (case
    when {age}_from is null then {age}
    when {age}_to is null then {age}_from || '+'
    when {age}_from = {age}_to then {age}_from::varchar
    else {age}_from || '-' || {age}_to
end as {age})
from sums

-- name: restated
select area, max(year), list(distinct old_area order by old_area) from parts where is_whole group by area

-- name: incomplete
select distinct area, year from parts where not is_whole

-- name: flows
-- Flows between merged areas join the diagonal. A matrix with no diagonal has no moves within areas.
create or replace temp table parts as
with diagonals as (
    select distinct (year, basis, interval_years, nationality, priority) as matrix
    from raw.flows where origin = destination
)

select
    flows.* replace (
        coalesce(origins.target, origin) as origin,
        coalesce(destinations.target, destination) as destination
    ),
    flows.rowid as old_row,
    -- Those who stay in an area that is split stay in one of its parts.
    coalesce(origins.share, 1) * if(flows.origin = flows.destination, 1, coalesce(destinations.share, 1)) as share,
    coalesce(origins.target = destinations.target, false) and matrix is null as is_internal
from raw.flows
left join shares as origins on origin = origins.code and flows.year = origins.year
left join shares as destinations on destination = destinations.code and flows.year = destinations.year
left join diagonals on matrix is not distinct from (flows.year, basis, interval_years, nationality, priority)
where coalesce(origins.code, destinations.code) is not null
    and (flows.origin != flows.destination or origins.target = destinations.target);

delete from raw.flows where rowid in (select old_row from parts);

insert into raw.flows by name
select
    {keys}, if(count(count) = count(*), sum(count * share), null) as count,
    min(source_file) as source_file, arg_min(source_line, (source_file, source_line)) as source_line
from parts
where not is_internal
group by {keys};

select origin, max(year) from parts where is_internal group by origin

-- name: areas
select distinct unnest([{areas}]) from raw.{table}

-- name: rename
update raw.{table} set {area} = $new where {area} = $old

-- name: drop
delete from raw.{table} where {area} = ?
