select
    area as key,
    of_whom(word('period_migrants.series'), nationality) as series,
    'social' as style,
    span(start_year, end_year) as x,
    net_migrants_forward as value,
    age_from > 0 as lacks_births,
    survival_source = 'life_table' as holds_errors,
    is_relative
from net_migration_totals
inner join headline_rates using (area, start_year, end_year, nationality, sex, survival_source)
semi join subjects using (area)
where sex = 'total' and net_migrants_forward is not null
qualify count(*) over (partition by area) > 1
order by key, end_year, start_year;

select
    key,
    sentences([
        worded('period_migrants.finding', {
            'period': max(x), 'net': arg_max(value, x), 'periods': count(*), 'losses': count(*) filter (where value < 0)
        }),
        if(arg_max(is_relative, x), word('cohort_migrants.relative'), null),
        if(bool_or(holds_errors), word('holds_errors'), null)
    ]) as finding,
    if(
        bool_or(lacks_births),
        worded('period_migrants.without_births', { 'periods': list(x order by x) filter (where lacks_births) }),
        null
    ) as note
from shown
group by key;
