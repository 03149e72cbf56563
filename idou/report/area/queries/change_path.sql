-- The last fifteen years of one nationality, so that the path is of the same people. The first series runs across.
-- It is the social change where two years have that, and else the net moves within the country.
with measured as (
    select
        *,
        count(natural_change + social_change) over () > 1 as is_social,
        if(is_social, social_change, net_migrants) as by_moves
    from own_change
),

years as (
    select * from measured
    where natural_change + by_moves is not null
    qualify nationality = arg_max(nationality, (year, nationality)) over () and year > max(year) over () - 15
),

axes as (
    select
        year,
        nationality,
        unnest([if(is_social, 'social_change', 'net_migrants'), 'natural_change']) as part,
        unnest([by_moves, natural_change]) as value
    from years
    where (select count(*) from years) > 1
)

select
    word(part) || if(nationality = 'total', '', word('of_citizens')) as series,
    year as x,
    value
from axes
order by part desc, year asc
