-- Only rates of the latest one's kind are joined into a line.
select
    area as key,
    word(sex) as series,
    sex as style,
    end_year as x,
    100 * tnmr as value,
    span(start_year, end_year) as period
from headline_rates
semi join latest_rates using (area, nationality, is_relative)
semi join subjects using (area)
where is_reliable
qualify
    count(distinct end_year) over (partition by area) > 1
    and start_year = max(start_year) over (partition by area, end_year, sex)
order by key asc, sex desc, x asc;

select
    key,
    worded('generation_history.finding', {
        'lowest': min(value), 'lowest_period': arg_min(period, (value, x)),
        'highest': max(value), 'highest_period': arg_max(period, (value, x))
    }) as finding
from shown
semi join (
    select * from ends
    where place = 1
) using (key, series)
group by key;
