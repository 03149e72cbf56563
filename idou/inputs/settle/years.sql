-- name: years
select source_file, year, count(*), min(source_line) from raw.{table} group by all order by all

-- name: displaced
with censuses as (
    select *, list_contains(?::varchar[], source_file) as is_assumed from raw.population where kind = 'census'
)

select assumed.source_file, max(year), arg_max(stated.source_file, (year, stated.source_file))
from censuses as assumed
join censuses as stated using (area, year, nationality, sex, age)
where assumed.is_assumed and not stated.is_assumed
    and assumed.priority > stated.priority and assumed.count != stated.count
group by all
