-- name: sources
select count(distinct source_file) from raw.population

-- name: people
-- Each area's largest sum in any one split, which is its total.
select source_file, year, area, max(people)
from (
    select source_file, year, area, sum(count) as people
    from raw.population
    group by source_file, year, area, kind, nationality = 'total', sex = 'total', age = 'total'
)
where people is not null
group by all
order by all

-- name: add_up
insert into raw.{table} by name
select
    $city as area, {keys}, priority, sum(count) as count,
    min(source_file) as source_file, min(source_line) as source_line
from raw.{table} as wards
where list_contains($wards::varchar[], area)
group by {keys}, priority
having count(count) = $needed and year not in (select year from raw.{table} where area = $city)

-- name: drop
delete from raw.{table} where list_contains(?::varchar[], {area})
