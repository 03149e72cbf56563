select
    key,
    period as choice,
    unnest([word('sex_ratio.rate'), word('sex_ratio.up')]) as series,
    unnest([1, 2]) as nth,
    name as x,
    unnest([100 * tnmr, 100 * final_sex_ratio]) as value,
    final_sex_ratio > 1 as has_more_men
from ranked_rates
where sex = 'total' and final_sex_ratio is not null
order by key asc, is_rare asc, end_year desc, start_year desc, area asc, nth asc;

select
    key,
    choice,
    worded('sex_ratio.finding', {
        'areas': count(distinct x), 'count': count(distinct x) filter (where has_more_men)
    }) as finding,
    phrases([any_value(among), choice]) as scope
from shown
inner join group_names using (key)
group by key, choice;
