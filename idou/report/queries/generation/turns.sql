select
    key,
    period as choice,
    unnest([word('turns.to_20'), word('turns.after_20')]) as series,
    unnest([1, 2]) as nth,
    name as x,
    unnest([100 * tnmr_to_20, 100 * tnmr_after_20]) as value,
    tnmr_to_20 < 0 and tnmr_after_20 > 0 as wins_back
from ranked_rates
where sex = 'total' and tnmr_to_20 + tnmr_after_20 is not null
order by key asc, is_rare asc, end_year desc, start_year desc, area asc, nth asc;

select
    key,
    choice,
    worded('turns.finding', {
        'areas': count(distinct x), 'count': count(distinct x) filter (where wins_back)
    }) as finding,
    phrases([any_value(among), choice]) as scope
from shown
inner join group_names using (key)
group by key, choice;
