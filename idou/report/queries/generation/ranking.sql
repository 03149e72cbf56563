select
    key,
    rate_choice(period, sex) as choice,
    word('tnmr') as series,
    name as x,
    100 * tnmr as value,
    ranked,
    whom(nationality) as who
from ranked_rates
inner join group_names using (key)
qualify not starts_with(key, 'level:') or dense_rank() over (partition by key order by is_rare asc, end_year desc) = 1
order by key asc, is_rare asc, end_year desc, start_year desc, sex desc, tnmr desc, name asc;

select
    key,
    choice,
    worded('ranking.finding', {
        'ranked': count(*), 'losers': count(*) filter (where value < 0),
        'highest_x': arg_max(x, (value, -shown.rowid)), 'highest': max(value),
        'lowest_x': arg_min(x, (value, -shown.rowid)), 'lowest': min(value)
    }) as finding,
    phrases([any_value(among), choice, any_value(who)]) as scope,
    sentences([
        if(count(*) < any_value(areas), worded('ranking.left_out', { 'count': any_value(areas) - count(*) }), null),
        if(max(value) > 100, word('ranking.boom'), null)
    ]) as note
from shown
inner join group_names using (key)
group by key, choice;
