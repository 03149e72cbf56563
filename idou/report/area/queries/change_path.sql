-- The last fifteen years of one nationality, so that the path is of the same people. The first series runs across.
with years as (
    select * from own_change
    where natural_change + net_migrants is not null
    qualify nationality = arg_max(nationality, (year, nationality)) over () and year > max(year) over () - 15
),

axes as (
    select
        year,
        nationality,
        unnest(['net_migrants', 'natural_change']) as part,
        unnest([net_migrants, natural_change]) as value
    from years
    where (select count(*) from years) > 1
)

select
    word(part) || if(nationality = 'total', '', word('of_citizens')) as series,
    year as x,
    value
from axes
order by part desc, year asc
