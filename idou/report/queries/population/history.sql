select * from (
    select
        area as key,
        counted_as(kind, nationality) as series,
        kind as style,
        year as x,
        population as value
    from counts
    union all
    select
        area as key,
        of_whom(word('kind.own_estimate'), nationality) as series,
        'own_estimate' as style,
        year as x,
        population as value
    from own_estimates
)
where key in (select subjects.area from subjects)
order by key, style, series, x;

-- The sentence is about the series that reaches furthest back.
select
    key,
    arg_max(
        worded('history.' || case
            when points = 1 then 'one'
            when highest_x in (first_x, x) then 'steady'
            else 'peak'
        end, struct_insert(ends, change := per_cent(value - highest, highest))),
        (x - first_x, -place)
    ) as finding,
    if(bool_or(style = 'register') and bool_or(style != 'register'), word('history.kinds'), null) as note
from ends
group by key;
