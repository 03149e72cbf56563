select
    key,
    year::varchar as choice,
    word('parts_map.series') as series,
    name as x,
    growth_rate as value,
    span(base_year, year) as period
from group_projections
where role = 'member'
order by key asc, is_chosen desc, year asc, place asc;

select
    key,
    choice,
    period as scope
from ends;
