-- name: repeated
create or replace temp table repeated as
select
    rowid as row_id,
    *,
    dense_rank() over (order by {keys}) as key_id,
    row_number() over (partition by {keys} order by priority desc, source_file, source_line) as place
from raw.{table}
-- Hashes find the few repeated keys without grouping every row by every column.
where hash({keys}) in (select hash({keys}) from raw.{table} group by 1 having count(*) > 1)

-- name: repeats_within
select source_file, min(source_line), max(source_line)
from repeated
where list_contains(?::varchar[], source_file)
group by source_file, key_id
having count(*) > 1

-- name: conflicts
create or replace temp table winners as
select distinct on (key_id) key_id, {value} as value, priority, source_file, source_line
from repeated
where {value} is not null
order by key_id, place;

select
    repeated.source_file, repeated.source_line, repeated.{value}, winners.value, winners.source_file, winners.source_line
from repeated
join winners using (key_id, priority)
where repeated.{value} != winners.value

-- name: overruled
with gaps as (
    select repeated.*, winners.source_file as winner, abs(repeated.{value} - winners.value) as gap
    from repeated
    join winners using (key_id)
    where repeated.priority < winners.priority
)

select source_file, winner, {year}, count(*), max(gap), first(source_line order by gap desc, source_line)
from gaps
where gap > 0
group by 1, 2, 3

-- name: fill_in
update raw.{table} as kept set {value} = winners.value
from repeated
join winners using (key_id)
where kept.rowid = repeated.row_id and repeated.place = 1 and repeated.{value} is null

-- name: drop_repeats
delete from raw.{table} where rowid in (select row_id from repeated where place > 1)

-- name: disputed
create or replace temp table disputed as
select rowid as row_id, source_file, min(count) over one_key != max(count) over one_key as differs
from raw.{table}
where list_contains(?::varchar[], source_file)
window one_key as (partition by {keys}, priority)
qualify differs or row_number() over (one_key order by count nulls last, source_file, source_line) > 1

-- name: drop_disputed
delete from raw.{table} where rowid in (select row_id from disputed);

select distinct source_file from disputed where differs order by all
