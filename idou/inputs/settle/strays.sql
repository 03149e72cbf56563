-- name: largest_share
select max(people) / sum(people) from (select sum(count) as people from raw.{table} group by area) where people > 0

-- name: total
-- The largest area, if the others add up to it wherever it has a count: once, or once for each level among them.
with counts as (
    select * from raw.{table} semi join (select unnest(?::varchar[]) as area) using (area) where count is not null
),

largest as (
    select area as whole from counts group by area order by sum(count) desc, area limit 1
),

compared as (
    select
        whole,
        min(source_file) filter (area = whole) as source,
        sum(count) filter (area = whole) as total,
        sum(count) filter (area != whole) as summed,
        max(count) filter (area != whole) / total as largest_share,
        count(*) - 1 as parts
    from counts, largest
    group by whole, {keys}
    having total > 0 and parts > 1
),

multiples as (
    select *, round(sum(summed) over () / sum(total) over ()) as times from compared
)

select
    whole, min(source), times, max(total), max(parts),
    -- Where the shares never change, many rows say no more than one.
    if(count(*) > 1 and max(largest_share) - min(largest_share) < 0.003, 0, count(distinct total)) as witnesses
from multiples
where times between 1 and 3 and (times = 1 or parts > 3 * times)
group by whole, times
-- Rounding is forgiven in large figures only.
having avg((abs(summed - times * total) <= total / 2000)::integer) >= 0.9

-- name: ends
select list(distinct origin), list(distinct destination) from raw.{table} where source_file = ?
