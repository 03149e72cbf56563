select
    area as key,
    unnest([word('natural_change'), measure]) as series,
    unnest([1, 2]) as nth,
    unnest(['natural', 'social']) as style,
    year as x,
    unnest([natural_change, by_moves]) as value,
    if(nationality = 'total', null, whom(nationality)) as who,
    caveat
from balances
where years > 1
order by key, x, nth;

select
    key,
    worded('change.finding', {
        'period': span(min(x), max(x)),
        'years': count(distinct x),
        'natural': sum(value) filter (where style = 'natural'),
        'measure': any_value(series) filter (where style = 'social'),
        'social': sum(value) filter (where style = 'social')
    }) as finding,
    any_value(who) as scope,
    arg_max(worded('in_that_year', { 'year': x, 'said': caveat }), x) filter (where caveat is not null) as note
from shown
group by key;
