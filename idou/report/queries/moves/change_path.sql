-- The first series runs across.
select
    area as key,
    unnest([measure, word('natural_change')]) as series,
    unnest([1, 2]) as nth,
    year as x,
    unnest([by_moves, natural_change]) as value,
    by_moves < 0 and natural_change < 0 as loses_both,
    if(nationality = 'total', null, whom(nationality)) as who,
    caveat
from balances
where years > 2 and year > last_year - 12
order by key, x, nth;

select
    key,
    worded('change_path.finding', {
        'years': count(distinct x), 'both': count(distinct x) filter (where loses_both)
    }) as finding,
    phrases([span(min(x), max(x)), any_value(who)]) as scope,
    arg_max(worded('in_that_year', { 'year': x, 'said': caveat }), x) filter (where caveat is not null) as note
from shown
group by key;
