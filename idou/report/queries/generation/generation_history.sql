-- Only rates of the latest one's kind are joined into a line.
select
    area as key,
    word(sex) as series,
    sex as style,
    end_year as x,
    100 * tnmr as value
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
    worded('generation_history.finding', ends) as finding
from ends
where place = 1;
