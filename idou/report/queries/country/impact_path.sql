-- The longest series, so that the path is of the same people.
with known as (
    select
        *,
        count(*) over (partition by key, series) as years
    from indicators
    where cmi + mei is not null
    qualify years > 2
)

select
    key,
    unnest([word('cmi.unit'), word('mei.unit')]) as series,
    unnest([1, 2]) as nth,
    year as x,
    unnest([cmi, mei]) as value,
    phrases([worded('at_level', { 'level': level }), known.series]) as scope
from known
qualify dense_rank() over (partition by key order by years desc, known.series asc) = 1
order by key, x, nth;

select
    key,
    scope
from ends
where place = 1;
